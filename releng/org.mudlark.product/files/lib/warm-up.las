# A synthetic log. The start script reads it once, to record which classes a typical command loads.
~Version
VERS.        2.0     : LAS version
WRAP.        NO      : One line per depth
~Well
STRT.M       1000.0  : First depth
STOP.M       1001.0  : Last depth
STEP.M       0.5     : Step
NULL.        -999.25 : Null value
WELL.        WARM-UP : Well
~Curve
DEPT.M               : Depth
GR  .GAPI            : Gamma ray
RHOB.G/CC            : Bulk density
~ASCII
1000.0  80.0  2.40
1000.5  85.0  -999.25
1001.0  90.0  2.45
