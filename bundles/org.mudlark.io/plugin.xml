<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mudlark.core.readers">
    <reader id="las" extensions="las, las3" class="org.mudlark.io.internal.las.LasReader"/>
    <reader id="dlis" extensions="dlis, dls" class="org.mudlark.io.internal.dlis.DlisReader"/>
    <reader id="zip" extensions="zip" class="org.mudlark.io.internal.ZipReader"/>
    <reader id="json" extensions="jwlf" class="org.mudlark.io.internal.json.JsonLogReader"/>
    <reader id="table" extensions="csv, tsv, txt, dat, asc, prn, dev, track, xlsx, xlsm, xls"
        class="org.mudlark.io.internal.WellTableReader"/>
    <reader id="segy" extensions="sgy, segy, seg" class="org.mudlark.io.internal.segy.SegyReader"/>
    <reader id="horizons" extensions="zmap, zmp, irap, fgr, gri"
        class="org.mudlark.io.internal.horizons.HorizonFileReader"/>
  </extension>
  <extension point="org.mudlark.core.writers">
    <writer id="las" extensions="las" class="org.mudlark.io.internal.las.LasWriter"/>
    <writer id="las3" extensions="las3" class="org.mudlark.io.internal.las.Las3Writer"/>
    <writer id="csv" extensions="csv" class="org.mudlark.io.internal.table.CsvExporter"/>
    <writer id="segy" extensions="sgy, segy" class="org.mudlark.io.internal.segy.SegyWriter"/>
    <writer id="zmap" extensions="zmap" class="org.mudlark.io.internal.horizons.ZmapWriter"/>
  </extension>
</plugin>
