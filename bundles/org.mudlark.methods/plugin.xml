<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mudlark.core.methods">
    <method id="train-mudstone" class="org.mudlark.methods.internal.mudstone.TrainMudstone"/>
    <method id="train-curve" class="org.mudlark.methods.internal.curve.TrainCurve"/>
    <method id="train-facies" class="org.mudlark.methods.internal.facies.TrainFacies"/>
    <method id="quick-look" class="org.mudlark.methods.internal.facies.QuickLook"/>
    <method id="predict" class="org.mudlark.methods.internal.predict.Predict"/>
    <method id="seal" class="org.mudlark.methods.internal.mudstone.Seal"/>
    <method id="pressure" class="org.mudlark.methods.internal.pressure.Pressure"/>
    <method id="passey" class="org.mudlark.methods.internal.mudstone.passey.Passey"/>
    <method id="build-generic-mudstone" class="org.mudlark.methods.internal.mudstone.generic.GenericMudstone"/>
    <method id="minerals" class="org.mudlark.methods.internal.minerals.Minerals"/>
    <method id="pickett" class="org.mudlark.methods.internal.pickett.Pickett"/>
    <method id="evaluate" class="org.mudlark.methods.internal.evaluate.Evaluate"/>
    <method id="qc" class="org.mudlark.methods.internal.qc.QualityControl"/>
    <method id="condition" class="org.mudlark.methods.internal.condition.Condition"/>
    <method id="calc" class="org.mudlark.methods.internal.calc.Calculator"/>
    <method id="tie" class="org.mudlark.methods.internal.seismic.tie.TieWells"/>
    <method id="train-seismic" class="org.mudlark.methods.internal.seismic.TrainSeismic"/>
    <method id="predict-seismic" class="org.mudlark.methods.internal.seismic.PredictSeismic"/>
    <method id="synthetic-field" class="org.mudlark.methods.internal.demo.SyntheticField"/>
  </extension>
  <extension point="org.mudlark.core.tables">
    <model id="north-sea-lithology" file="org/mudlark/methods/internal/facies/north-sea-lithology.mudnet"/>
    <model id="generic-mudstone" file="org/mudlark/methods/internal/mudstone/generic/generic-mudstone.mudnet"/>
  </extension>
</plugin>
