/**
 */
package org.mudlark.model.project;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.mudlark.model.project.ProjectFactory
 * @model kind="package"
 * @generated
 */
public interface ProjectPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "project";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:mudlark:project:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "mudlark";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	ProjectPackage eINSTANCE = org.mudlark.model.project.internal.ProjectPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.ProjectImpl <em>Project</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.ProjectImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getProject()
	 * @generated
	 */
	int PROJECT = 0;

	/**
	 * The feature id for the '<em><b>Wells</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__WELLS = 0;

	/**
	 * The feature id for the '<em><b>Surveys</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__SURVEYS = 1;

	/**
	 * The feature id for the '<em><b>Models</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__MODELS = 2;

	/**
	 * The feature id for the '<em><b>History</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__HISTORY = 3;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__PARAMETERS = 4;

	/**
	 * The feature id for the '<em><b>Correlations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__CORRELATIONS = 5;

	/**
	 * The feature id for the '<em><b>Class Styles</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__CLASS_STYLES = 6;

	/**
	 * The feature id for the '<em><b>Horizons</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__HORIZONS = 7;

	/**
	 * The number of structural features of the '<em>Project</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.WellImpl <em>Well</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.WellImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getWell()
	 * @generated
	 */
	int WELL = 1;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__NAME = 0;

	/**
	 * The feature id for the '<em><b>Depth Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__DEPTH_UNIT = 1;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__X = 2;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__Y = 3;

	/**
	 * The feature id for the '<em><b>Inline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__INLINE = 4;

	/**
	 * The feature id for the '<em><b>Crossline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__CROSSLINE = 5;

	/**
	 * The feature id for the '<em><b>Datum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__DATUM = 6;

	/**
	 * The feature id for the '<em><b>Ground Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__GROUND_LEVEL = 7;

	/**
	 * The feature id for the '<em><b>Water Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__WATER_DEPTH = 8;

	/**
	 * The feature id for the '<em><b>Region</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__REGION = 9;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__NOTES = 10;

	/**
	 * The feature id for the '<em><b>Header</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__HEADER = 11;

	/**
	 * The feature id for the '<em><b>Curve Sets</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__CURVE_SETS = 12;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__SAMPLES = 13;

	/**
	 * The feature id for the '<em><b>Tops</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__TOPS = 14;

	/**
	 * The feature id for the '<em><b>Labels</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__LABELS = 15;

	/**
	 * The feature id for the '<em><b>Deviation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__DEVIATION = 16;

	/**
	 * The feature id for the '<em><b>Time Depth</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__TIME_DEPTH = 17;

	/**
	 * The feature id for the '<em><b>Uwi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__UWI = 18;

	/**
	 * The feature id for the '<em><b>Other Names</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__OTHER_NAMES = 19;

	/**
	 * The feature id for the '<em><b>Parent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__PARENT = 20;

	/**
	 * The feature id for the '<em><b>Depth Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__DEPTH_REFERENCE = 21;

	/**
	 * The feature id for the '<em><b>Depth Datum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__DEPTH_DATUM = 22;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__PARAMETERS = 23;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__CHOICES = 24;

	/**
	 * The feature id for the '<em><b>Plots</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__PLOTS = 25;

	/**
	 * The number of structural features of the '<em>Well</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL_FEATURE_COUNT = 26;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.HeaderEntryImpl <em>Header Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.HeaderEntryImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getHeaderEntry()
	 * @generated
	 */
	int HEADER_ENTRY = 2;

	/**
	 * The feature id for the '<em><b>Section</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEADER_ENTRY__SECTION = 0;

	/**
	 * The feature id for the '<em><b>Mnemonic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEADER_ENTRY__MNEMONIC = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEADER_ENTRY__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEADER_ENTRY__VALUE = 3;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEADER_ENTRY__DESCRIPTION = 4;

	/**
	 * The number of structural features of the '<em>Header Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEADER_ENTRY_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.CurveSetImpl <em>Curve Set</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.CurveSetImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getCurveSet()
	 * @generated
	 */
	int CURVE_SET = 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__NAME = 0;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__SOURCE = 1;

	/**
	 * The feature id for the '<em><b>Domain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__DOMAIN = 2;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__DERIVED = 3;

	/**
	 * The feature id for the '<em><b>Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__RUN = 4;

	/**
	 * The feature id for the '<em><b>Index</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__INDEX = 5;

	/**
	 * The feature id for the '<em><b>Curves</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__CURVES = 6;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__REFERENCE = 7;

	/**
	 * The feature id for the '<em><b>Datum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__DATUM = 8;

	/**
	 * The feature id for the '<em><b>Given As</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__GIVEN_AS = 9;

	/**
	 * The feature id for the '<em><b>Earlier Runs</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__EARLIER_RUNS = 10;

	/**
	 * The feature id for the '<em><b>Staleness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET__STALENESS = 11;

	/**
	 * The number of structural features of the '<em>Curve Set</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_SET_FEATURE_COUNT = 12;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.CurveImpl <em>Curve</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.CurveImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getCurve()
	 * @generated
	 */
	int CURVE = 4;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__UNIT = 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__DESCRIPTION = 2;

	/**
	 * The feature id for the '<em><b>Api Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__API_CODE = 3;

	/**
	 * The feature id for the '<em><b>Meaning</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__MEANING = 4;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__VALUES = 5;

	/**
	 * The feature id for the '<em><b>Legend</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__LEGEND = 6;

	/**
	 * The number of structural features of the '<em>Curve</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.SampleImpl <em>Sample</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.SampleImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSample()
	 * @generated
	 */
	int SAMPLE = 5;

	/**
	 * The feature id for the '<em><b>Top</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__TOP = 0;

	/**
	 * The feature id for the '<em><b>Base</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__BASE = 1;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__KIND = 2;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__SOURCE = 3;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__LINE = 4;

	/**
	 * The feature id for the '<em><b>Measurements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__MEASUREMENTS = 5;

	/**
	 * The feature id for the '<em><b>Given As</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__GIVEN_AS = 6;

	/**
	 * The number of structural features of the '<em>Sample</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.MeasurementImpl <em>Measurement</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.MeasurementImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getMeasurement()
	 * @generated
	 */
	int MEASUREMENT = 6;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__UNIT = 1;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__VALUE = 2;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__TEXT = 3;

	/**
	 * The feature id for the '<em><b>Meaning</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__MEANING = 4;

	/**
	 * The number of structural features of the '<em>Measurement</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.TopImpl <em>Top</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.TopImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getTop()
	 * @generated
	 */
	int TOP = 7;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOP__NAME = 0;

	/**
	 * The feature id for the '<em><b>Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOP__LEVEL = 1;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOP__DEPTH = 2;

	/**
	 * The feature id for the '<em><b>Given As</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOP__GIVEN_AS = 3;

	/**
	 * The number of structural features of the '<em>Top</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOP_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.LabelledIntervalImpl <em>Labelled Interval</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.LabelledIntervalImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getLabelledInterval()
	 * @generated
	 */
	int LABELLED_INTERVAL = 8;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABELLED_INTERVAL__NAME = 0;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABELLED_INTERVAL__LABEL = 1;

	/**
	 * The feature id for the '<em><b>Top</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABELLED_INTERVAL__TOP = 2;

	/**
	 * The feature id for the '<em><b>Base</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABELLED_INTERVAL__BASE = 3;

	/**
	 * The feature id for the '<em><b>Given As</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABELLED_INTERVAL__GIVEN_AS = 4;

	/**
	 * The number of structural features of the '<em>Labelled Interval</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABELLED_INTERVAL_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.DeviationSurveyImpl <em>Deviation Survey</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.DeviationSurveyImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getDeviationSurvey()
	 * @generated
	 */
	int DEVIATION_SURVEY = 9;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVIATION_SURVEY__DEPTH = 0;

	/**
	 * The feature id for the '<em><b>Inclination</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVIATION_SURVEY__INCLINATION = 1;

	/**
	 * The feature id for the '<em><b>Azimuth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVIATION_SURVEY__AZIMUTH = 2;

	/**
	 * The feature id for the '<em><b>Vertical Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVIATION_SURVEY__VERTICAL_DEPTH = 3;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVIATION_SURVEY__X = 4;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVIATION_SURVEY__Y = 5;

	/**
	 * The number of structural features of the '<em>Deviation Survey</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVIATION_SURVEY_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.TimeDepthTableImpl <em>Time Depth Table</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.TimeDepthTableImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getTimeDepthTable()
	 * @generated
	 */
	int TIME_DEPTH_TABLE = 10;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIME_DEPTH_TABLE__DEPTH = 0;

	/**
	 * The feature id for the '<em><b>Two Way Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIME_DEPTH_TABLE__TWO_WAY_TIME = 1;

	/**
	 * The feature id for the '<em><b>Subsea</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIME_DEPTH_TABLE__SUBSEA = 2;

	/**
	 * The feature id for the '<em><b>Given As</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIME_DEPTH_TABLE__GIVEN_AS = 3;

	/**
	 * The number of structural features of the '<em>Time Depth Table</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIME_DEPTH_TABLE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.SurveyImpl <em>Survey</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.SurveyImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSurvey()
	 * @generated
	 */
	int SURVEY = 11;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SURVEY__NAME = 0;

	/**
	 * The feature id for the '<em><b>Path</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SURVEY__PATH = 1;

	/**
	 * The feature id for the '<em><b>Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SURVEY__RUN = 2;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SURVEY__SETTINGS = 3;

	/**
	 * The number of structural features of the '<em>Survey</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SURVEY_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.StoredModelImpl <em>Stored Model</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.StoredModelImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getStoredModel()
	 * @generated
	 */
	int STORED_MODEL = 12;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORED_MODEL__NAME = 0;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORED_MODEL__METHOD = 1;

	/**
	 * The feature id for the '<em><b>Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORED_MODEL__RUN = 2;

	/**
	 * The feature id for the '<em><b>Content</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORED_MODEL__CONTENT = 3;

	/**
	 * The feature id for the '<em><b>Staleness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORED_MODEL__STALENESS = 4;

	/**
	 * The number of structural features of the '<em>Stored Model</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORED_MODEL_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.RunImpl <em>Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.RunImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getRun()
	 * @generated
	 */
	int RUN = 13;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__NUMBER = 0;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__METHOD = 1;

	/**
	 * The feature id for the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__TIME = 2;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__VERSION = 3;

	/**
	 * The feature id for the '<em><b>Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__VERDICT = 4;

	/**
	 * The feature id for the '<em><b>Inputs</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__INPUTS = 5;

	/**
	 * The feature id for the '<em><b>Wells</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__WELLS = 6;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__SETTINGS = 7;

	/**
	 * The feature id for the '<em><b>Repeats</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__REPEATS = 8;

	/**
	 * The feature id for the '<em><b>Uses</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__USES = 9;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__FINGERPRINT = 10;

	/**
	 * The feature id for the '<em><b>Findings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__FINDINGS = 11;

	/**
	 * The feature id for the '<em><b>Arrays</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__ARRAYS = 12;

	/**
	 * The feature id for the '<em><b>Before</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__BEFORE = 13;

	/**
	 * The number of structural features of the '<em>Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN_FEATURE_COUNT = 14;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.SettingImpl <em>Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.SettingImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSetting()
	 * @generated
	 */
	int SETTING = 14;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.ZoneSettingImpl <em>Zone Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.ZoneSettingImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getZoneSetting()
	 * @generated
	 */
	int ZONE_SETTING = 15;

	/**
	 * The feature id for the '<em><b>Zone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE_SETTING__ZONE = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE_SETTING__NAME = 1;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE_SETTING__VALUE = 2;

	/**
	 * The number of structural features of the '<em>Zone Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE_SETTING_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.CurveChoiceImpl <em>Curve Choice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.CurveChoiceImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getCurveChoice()
	 * @generated
	 */
	int CURVE_CHOICE = 16;

	/**
	 * The feature id for the '<em><b>Meaning</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_CHOICE__MEANING = 0;

	/**
	 * The feature id for the '<em><b>Curve Set</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_CHOICE__CURVE_SET = 1;

	/**
	 * The feature id for the '<em><b>Curve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_CHOICE__CURVE = 2;

	/**
	 * The number of structural features of the '<em>Curve Choice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_CHOICE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.SavedPlotImpl <em>Saved Plot</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.SavedPlotImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSavedPlot()
	 * @generated
	 */
	int SAVED_PLOT = 17;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_PLOT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Template</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_PLOT__TEMPLATE = 1;

	/**
	 * The number of structural features of the '<em>Saved Plot</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_PLOT_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.EarlierStateImpl <em>Earlier State</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.EarlierStateImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getEarlierState()
	 * @generated
	 */
	int EARLIER_STATE = 18;

	/**
	 * The feature id for the '<em><b>Well</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EARLIER_STATE__WELL = 0;

	/**
	 * The feature id for the '<em><b>Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EARLIER_STATE__POSITION = 1;

	/**
	 * The feature id for the '<em><b>Features</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EARLIER_STATE__FEATURES = 2;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EARLIER_STATE__VALUES = 3;

	/**
	 * The number of structural features of the '<em>Earlier State</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EARLIER_STATE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.KeptArrayImpl <em>Kept Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.KeptArrayImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getKeptArray()
	 * @generated
	 */
	int KEPT_ARRAY = 19;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KEPT_ARRAY__VALUES = 0;

	/**
	 * The number of structural features of the '<em>Kept Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KEPT_ARRAY_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.SavedCorrelationImpl <em>Saved Correlation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.SavedCorrelationImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSavedCorrelation()
	 * @generated
	 */
	int SAVED_CORRELATION = 20;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_CORRELATION__NAME = 0;

	/**
	 * The feature id for the '<em><b>Wells</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_CORRELATION__WELLS = 1;

	/**
	 * The feature id for the '<em><b>Template</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_CORRELATION__TEMPLATE = 2;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_CORRELATION__DEPTH = 3;

	/**
	 * The feature id for the '<em><b>Flatten</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_CORRELATION__FLATTEN = 4;

	/**
	 * The feature id for the '<em><b>Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_CORRELATION__LEVEL = 5;

	/**
	 * The number of structural features of the '<em>Saved Correlation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAVED_CORRELATION_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.ClassStyleImpl <em>Class Style</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.ClassStyleImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getClassStyle()
	 * @generated
	 */
	int CLASS_STYLE = 21;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_STYLE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Colour</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_STYLE__COLOUR = 1;

	/**
	 * The feature id for the '<em><b>Pattern</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_STYLE__PATTERN = 2;

	/**
	 * The number of structural features of the '<em>Class Style</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_STYLE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.internal.HorizonImpl <em>Horizon</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.internal.HorizonImpl
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getHorizon()
	 * @generated
	 */
	int HORIZON = 22;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__NAME = 0;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__SOURCE = 1;

	/**
	 * The feature id for the '<em><b>Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__RUN = 2;

	/**
	 * The feature id for the '<em><b>Inline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__INLINE = 3;

	/**
	 * The feature id for the '<em><b>Crossline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__CROSSLINE = 4;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__X = 5;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__Y = 6;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__Z = 7;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON__UNIT = 8;

	/**
	 * The number of structural features of the '<em>Horizon</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HORIZON_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.Domain <em>Domain</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.Domain
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getDomain()
	 * @generated
	 */
	int DOMAIN = 23;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.SampleKind <em>Sample Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.SampleKind
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSampleKind()
	 * @generated
	 */
	int SAMPLE_KIND = 24;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.DepthReference <em>Depth Reference</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.DepthReference
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getDepthReference()
	 * @generated
	 */
	int DEPTH_REFERENCE = 25;

	/**
	 * The meta object id for the '{@link org.mudlark.model.project.DepthDatum <em>Depth Datum</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.project.DepthDatum
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getDepthDatum()
	 * @generated
	 */
	int DEPTH_DATUM = 26;

	/**
	 * The meta object id for the '<em>Values</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.Values
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getValues()
	 * @generated
	 */
	int VALUES = 27;

	/**
	 * The meta object id for the '<em>Legend</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.Legend
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getLegend()
	 * @generated
	 */
	int LEGEND = 28;

	/**
	 * The meta object id for the '<em>Blob</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.mudlark.model.Blob
	 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getBlob()
	 * @generated
	 */
	int BLOB = 29;


	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Project <em>Project</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Project</em>'.
	 * @see org.mudlark.model.project.Project
	 * @generated
	 */
	EClass getProject();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Project#getWells <em>Wells</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Wells</em>'.
	 * @see org.mudlark.model.project.Project#getWells()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Wells();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Project#getSurveys <em>Surveys</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Surveys</em>'.
	 * @see org.mudlark.model.project.Project#getSurveys()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Surveys();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Project#getModels <em>Models</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Models</em>'.
	 * @see org.mudlark.model.project.Project#getModels()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Models();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Project#getHistory <em>History</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>History</em>'.
	 * @see org.mudlark.model.project.Project#getHistory()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_History();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Project#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.mudlark.model.project.Project#getParameters()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Project#getCorrelations <em>Correlations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Correlations</em>'.
	 * @see org.mudlark.model.project.Project#getCorrelations()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Correlations();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Project#getClassStyles <em>Class Styles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Class Styles</em>'.
	 * @see org.mudlark.model.project.Project#getClassStyles()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_ClassStyles();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Project#getHorizons <em>Horizons</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Horizons</em>'.
	 * @see org.mudlark.model.project.Project#getHorizons()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Horizons();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Well <em>Well</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Well</em>'.
	 * @see org.mudlark.model.project.Well
	 * @generated
	 */
	EClass getWell();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.Well#getName()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getDepthUnit <em>Depth Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth Unit</em>'.
	 * @see org.mudlark.model.project.Well#getDepthUnit()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_DepthUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.mudlark.model.project.Well#getX()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_X();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.mudlark.model.project.Well#getY()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getInline <em>Inline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inline</em>'.
	 * @see org.mudlark.model.project.Well#getInline()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Inline();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getCrossline <em>Crossline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crossline</em>'.
	 * @see org.mudlark.model.project.Well#getCrossline()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Crossline();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getDatum <em>Datum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Datum</em>'.
	 * @see org.mudlark.model.project.Well#getDatum()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Datum();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getGroundLevel <em>Ground Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ground Level</em>'.
	 * @see org.mudlark.model.project.Well#getGroundLevel()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_GroundLevel();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getWaterDepth <em>Water Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Water Depth</em>'.
	 * @see org.mudlark.model.project.Well#getWaterDepth()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_WaterDepth();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getRegion <em>Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Region</em>'.
	 * @see org.mudlark.model.project.Well#getRegion()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Region();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.mudlark.model.project.Well#getNotes()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Notes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Well#getHeader <em>Header</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Header</em>'.
	 * @see org.mudlark.model.project.Well#getHeader()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_Header();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Well#getCurveSets <em>Curve Sets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Curve Sets</em>'.
	 * @see org.mudlark.model.project.Well#getCurveSets()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_CurveSets();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Well#getSamples <em>Samples</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Samples</em>'.
	 * @see org.mudlark.model.project.Well#getSamples()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_Samples();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Well#getTops <em>Tops</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Tops</em>'.
	 * @see org.mudlark.model.project.Well#getTops()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_Tops();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Well#getLabels <em>Labels</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Labels</em>'.
	 * @see org.mudlark.model.project.Well#getLabels()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_Labels();

	/**
	 * Returns the meta object for the containment reference '{@link org.mudlark.model.project.Well#getDeviation <em>Deviation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Deviation</em>'.
	 * @see org.mudlark.model.project.Well#getDeviation()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_Deviation();

	/**
	 * Returns the meta object for the containment reference '{@link org.mudlark.model.project.Well#getTimeDepth <em>Time Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Time Depth</em>'.
	 * @see org.mudlark.model.project.Well#getTimeDepth()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_TimeDepth();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getUwi <em>Uwi</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Uwi</em>'.
	 * @see org.mudlark.model.project.Well#getUwi()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Uwi();

	/**
	 * Returns the meta object for the attribute list '{@link org.mudlark.model.project.Well#getOtherNames <em>Other Names</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Other Names</em>'.
	 * @see org.mudlark.model.project.Well#getOtherNames()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_OtherNames();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getParent <em>Parent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parent</em>'.
	 * @see org.mudlark.model.project.Well#getParent()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Parent();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getDepthReference <em>Depth Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth Reference</em>'.
	 * @see org.mudlark.model.project.Well#getDepthReference()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_DepthReference();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Well#getDepthDatum <em>Depth Datum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth Datum</em>'.
	 * @see org.mudlark.model.project.Well#getDepthDatum()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_DepthDatum();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Well#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.mudlark.model.project.Well#getParameters()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Well#getChoices <em>Choices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Choices</em>'.
	 * @see org.mudlark.model.project.Well#getChoices()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_Choices();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Well#getPlots <em>Plots</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Plots</em>'.
	 * @see org.mudlark.model.project.Well#getPlots()
	 * @see #getWell()
	 * @generated
	 */
	EReference getWell_Plots();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.HeaderEntry <em>Header Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Header Entry</em>'.
	 * @see org.mudlark.model.project.HeaderEntry
	 * @generated
	 */
	EClass getHeaderEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.HeaderEntry#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Section</em>'.
	 * @see org.mudlark.model.project.HeaderEntry#getSection()
	 * @see #getHeaderEntry()
	 * @generated
	 */
	EAttribute getHeaderEntry_Section();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.HeaderEntry#getMnemonic <em>Mnemonic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mnemonic</em>'.
	 * @see org.mudlark.model.project.HeaderEntry#getMnemonic()
	 * @see #getHeaderEntry()
	 * @generated
	 */
	EAttribute getHeaderEntry_Mnemonic();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.HeaderEntry#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.mudlark.model.project.HeaderEntry#getUnit()
	 * @see #getHeaderEntry()
	 * @generated
	 */
	EAttribute getHeaderEntry_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.HeaderEntry#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.mudlark.model.project.HeaderEntry#getValue()
	 * @see #getHeaderEntry()
	 * @generated
	 */
	EAttribute getHeaderEntry_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.HeaderEntry#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.mudlark.model.project.HeaderEntry#getDescription()
	 * @see #getHeaderEntry()
	 * @generated
	 */
	EAttribute getHeaderEntry_Description();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.CurveSet <em>Curve Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Curve Set</em>'.
	 * @see org.mudlark.model.project.CurveSet
	 * @generated
	 */
	EClass getCurveSet();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.CurveSet#getName()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.mudlark.model.project.CurveSet#getSource()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#getDomain <em>Domain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Domain</em>'.
	 * @see org.mudlark.model.project.CurveSet#getDomain()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_Domain();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#isDerived <em>Derived</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Derived</em>'.
	 * @see org.mudlark.model.project.CurveSet#isDerived()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_Derived();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#getRun <em>Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run</em>'.
	 * @see org.mudlark.model.project.CurveSet#getRun()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_Run();

	/**
	 * Returns the meta object for the containment reference '{@link org.mudlark.model.project.CurveSet#getIndex <em>Index</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Index</em>'.
	 * @see org.mudlark.model.project.CurveSet#getIndex()
	 * @see #getCurveSet()
	 * @generated
	 */
	EReference getCurveSet_Index();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.CurveSet#getCurves <em>Curves</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Curves</em>'.
	 * @see org.mudlark.model.project.CurveSet#getCurves()
	 * @see #getCurveSet()
	 * @generated
	 */
	EReference getCurveSet_Curves();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.mudlark.model.project.CurveSet#getReference()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_Reference();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#getDatum <em>Datum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Datum</em>'.
	 * @see org.mudlark.model.project.CurveSet#getDatum()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_Datum();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#getGivenAs <em>Given As</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Given As</em>'.
	 * @see org.mudlark.model.project.CurveSet#getGivenAs()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_GivenAs();

	/**
	 * Returns the meta object for the attribute list '{@link org.mudlark.model.project.CurveSet#getEarlierRuns <em>Earlier Runs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Earlier Runs</em>'.
	 * @see org.mudlark.model.project.CurveSet#getEarlierRuns()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_EarlierRuns();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveSet#getStaleness <em>Staleness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Staleness</em>'.
	 * @see org.mudlark.model.project.CurveSet#getStaleness()
	 * @see #getCurveSet()
	 * @generated
	 */
	EAttribute getCurveSet_Staleness();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Curve <em>Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Curve</em>'.
	 * @see org.mudlark.model.project.Curve
	 * @generated
	 */
	EClass getCurve();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Curve#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.Curve#getName()
	 * @see #getCurve()
	 * @generated
	 */
	EAttribute getCurve_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Curve#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.mudlark.model.project.Curve#getUnit()
	 * @see #getCurve()
	 * @generated
	 */
	EAttribute getCurve_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Curve#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.mudlark.model.project.Curve#getDescription()
	 * @see #getCurve()
	 * @generated
	 */
	EAttribute getCurve_Description();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Curve#getApiCode <em>Api Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Api Code</em>'.
	 * @see org.mudlark.model.project.Curve#getApiCode()
	 * @see #getCurve()
	 * @generated
	 */
	EAttribute getCurve_ApiCode();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Curve#getMeaning <em>Meaning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Meaning</em>'.
	 * @see org.mudlark.model.project.Curve#getMeaning()
	 * @see #getCurve()
	 * @generated
	 */
	EAttribute getCurve_Meaning();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Curve#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.mudlark.model.project.Curve#getValues()
	 * @see #getCurve()
	 * @generated
	 */
	EAttribute getCurve_Values();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Curve#getLegend <em>Legend</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Legend</em>'.
	 * @see org.mudlark.model.project.Curve#getLegend()
	 * @see #getCurve()
	 * @generated
	 */
	EAttribute getCurve_Legend();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Sample <em>Sample</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sample</em>'.
	 * @see org.mudlark.model.project.Sample
	 * @generated
	 */
	EClass getSample();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Sample#getTop <em>Top</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Top</em>'.
	 * @see org.mudlark.model.project.Sample#getTop()
	 * @see #getSample()
	 * @generated
	 */
	EAttribute getSample_Top();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Sample#getBase <em>Base</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Base</em>'.
	 * @see org.mudlark.model.project.Sample#getBase()
	 * @see #getSample()
	 * @generated
	 */
	EAttribute getSample_Base();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Sample#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.mudlark.model.project.Sample#getKind()
	 * @see #getSample()
	 * @generated
	 */
	EAttribute getSample_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Sample#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.mudlark.model.project.Sample#getSource()
	 * @see #getSample()
	 * @generated
	 */
	EAttribute getSample_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Sample#getLine <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Line</em>'.
	 * @see org.mudlark.model.project.Sample#getLine()
	 * @see #getSample()
	 * @generated
	 */
	EAttribute getSample_Line();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Sample#getMeasurements <em>Measurements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Measurements</em>'.
	 * @see org.mudlark.model.project.Sample#getMeasurements()
	 * @see #getSample()
	 * @generated
	 */
	EReference getSample_Measurements();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Sample#getGivenAs <em>Given As</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Given As</em>'.
	 * @see org.mudlark.model.project.Sample#getGivenAs()
	 * @see #getSample()
	 * @generated
	 */
	EAttribute getSample_GivenAs();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Measurement <em>Measurement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Measurement</em>'.
	 * @see org.mudlark.model.project.Measurement
	 * @generated
	 */
	EClass getMeasurement();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Measurement#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.Measurement#getName()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Measurement#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.mudlark.model.project.Measurement#getUnit()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Measurement#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.mudlark.model.project.Measurement#getValue()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Measurement#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.mudlark.model.project.Measurement#getText()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Text();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Measurement#getMeaning <em>Meaning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Meaning</em>'.
	 * @see org.mudlark.model.project.Measurement#getMeaning()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Meaning();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Top <em>Top</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Top</em>'.
	 * @see org.mudlark.model.project.Top
	 * @generated
	 */
	EClass getTop();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Top#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.Top#getName()
	 * @see #getTop()
	 * @generated
	 */
	EAttribute getTop_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Top#getLevel <em>Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Level</em>'.
	 * @see org.mudlark.model.project.Top#getLevel()
	 * @see #getTop()
	 * @generated
	 */
	EAttribute getTop_Level();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Top#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.mudlark.model.project.Top#getDepth()
	 * @see #getTop()
	 * @generated
	 */
	EAttribute getTop_Depth();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Top#getGivenAs <em>Given As</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Given As</em>'.
	 * @see org.mudlark.model.project.Top#getGivenAs()
	 * @see #getTop()
	 * @generated
	 */
	EAttribute getTop_GivenAs();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.LabelledInterval <em>Labelled Interval</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Labelled Interval</em>'.
	 * @see org.mudlark.model.project.LabelledInterval
	 * @generated
	 */
	EClass getLabelledInterval();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.LabelledInterval#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.LabelledInterval#getName()
	 * @see #getLabelledInterval()
	 * @generated
	 */
	EAttribute getLabelledInterval_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.LabelledInterval#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.mudlark.model.project.LabelledInterval#getLabel()
	 * @see #getLabelledInterval()
	 * @generated
	 */
	EAttribute getLabelledInterval_Label();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.LabelledInterval#getTop <em>Top</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Top</em>'.
	 * @see org.mudlark.model.project.LabelledInterval#getTop()
	 * @see #getLabelledInterval()
	 * @generated
	 */
	EAttribute getLabelledInterval_Top();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.LabelledInterval#getBase <em>Base</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Base</em>'.
	 * @see org.mudlark.model.project.LabelledInterval#getBase()
	 * @see #getLabelledInterval()
	 * @generated
	 */
	EAttribute getLabelledInterval_Base();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.LabelledInterval#getGivenAs <em>Given As</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Given As</em>'.
	 * @see org.mudlark.model.project.LabelledInterval#getGivenAs()
	 * @see #getLabelledInterval()
	 * @generated
	 */
	EAttribute getLabelledInterval_GivenAs();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.DeviationSurvey <em>Deviation Survey</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Deviation Survey</em>'.
	 * @see org.mudlark.model.project.DeviationSurvey
	 * @generated
	 */
	EClass getDeviationSurvey();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.DeviationSurvey#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.mudlark.model.project.DeviationSurvey#getDepth()
	 * @see #getDeviationSurvey()
	 * @generated
	 */
	EAttribute getDeviationSurvey_Depth();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.DeviationSurvey#getInclination <em>Inclination</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inclination</em>'.
	 * @see org.mudlark.model.project.DeviationSurvey#getInclination()
	 * @see #getDeviationSurvey()
	 * @generated
	 */
	EAttribute getDeviationSurvey_Inclination();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.DeviationSurvey#getAzimuth <em>Azimuth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Azimuth</em>'.
	 * @see org.mudlark.model.project.DeviationSurvey#getAzimuth()
	 * @see #getDeviationSurvey()
	 * @generated
	 */
	EAttribute getDeviationSurvey_Azimuth();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.DeviationSurvey#getVerticalDepth <em>Vertical Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vertical Depth</em>'.
	 * @see org.mudlark.model.project.DeviationSurvey#getVerticalDepth()
	 * @see #getDeviationSurvey()
	 * @generated
	 */
	EAttribute getDeviationSurvey_VerticalDepth();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.DeviationSurvey#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.mudlark.model.project.DeviationSurvey#getX()
	 * @see #getDeviationSurvey()
	 * @generated
	 */
	EAttribute getDeviationSurvey_X();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.DeviationSurvey#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.mudlark.model.project.DeviationSurvey#getY()
	 * @see #getDeviationSurvey()
	 * @generated
	 */
	EAttribute getDeviationSurvey_Y();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.TimeDepthTable <em>Time Depth Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Time Depth Table</em>'.
	 * @see org.mudlark.model.project.TimeDepthTable
	 * @generated
	 */
	EClass getTimeDepthTable();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.TimeDepthTable#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.mudlark.model.project.TimeDepthTable#getDepth()
	 * @see #getTimeDepthTable()
	 * @generated
	 */
	EAttribute getTimeDepthTable_Depth();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.TimeDepthTable#getTwoWayTime <em>Two Way Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Two Way Time</em>'.
	 * @see org.mudlark.model.project.TimeDepthTable#getTwoWayTime()
	 * @see #getTimeDepthTable()
	 * @generated
	 */
	EAttribute getTimeDepthTable_TwoWayTime();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.TimeDepthTable#isSubsea <em>Subsea</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Subsea</em>'.
	 * @see org.mudlark.model.project.TimeDepthTable#isSubsea()
	 * @see #getTimeDepthTable()
	 * @generated
	 */
	EAttribute getTimeDepthTable_Subsea();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.TimeDepthTable#getGivenAs <em>Given As</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Given As</em>'.
	 * @see org.mudlark.model.project.TimeDepthTable#getGivenAs()
	 * @see #getTimeDepthTable()
	 * @generated
	 */
	EAttribute getTimeDepthTable_GivenAs();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Survey <em>Survey</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Survey</em>'.
	 * @see org.mudlark.model.project.Survey
	 * @generated
	 */
	EClass getSurvey();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Survey#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.Survey#getName()
	 * @see #getSurvey()
	 * @generated
	 */
	EAttribute getSurvey_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Survey#getPath <em>Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Path</em>'.
	 * @see org.mudlark.model.project.Survey#getPath()
	 * @see #getSurvey()
	 * @generated
	 */
	EAttribute getSurvey_Path();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Survey#getRun <em>Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run</em>'.
	 * @see org.mudlark.model.project.Survey#getRun()
	 * @see #getSurvey()
	 * @generated
	 */
	EAttribute getSurvey_Run();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Survey#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.mudlark.model.project.Survey#getSettings()
	 * @see #getSurvey()
	 * @generated
	 */
	EReference getSurvey_Settings();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.StoredModel <em>Stored Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Stored Model</em>'.
	 * @see org.mudlark.model.project.StoredModel
	 * @generated
	 */
	EClass getStoredModel();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.StoredModel#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.StoredModel#getName()
	 * @see #getStoredModel()
	 * @generated
	 */
	EAttribute getStoredModel_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.StoredModel#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.mudlark.model.project.StoredModel#getMethod()
	 * @see #getStoredModel()
	 * @generated
	 */
	EAttribute getStoredModel_Method();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.StoredModel#getRun <em>Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run</em>'.
	 * @see org.mudlark.model.project.StoredModel#getRun()
	 * @see #getStoredModel()
	 * @generated
	 */
	EAttribute getStoredModel_Run();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.StoredModel#getContent <em>Content</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Content</em>'.
	 * @see org.mudlark.model.project.StoredModel#getContent()
	 * @see #getStoredModel()
	 * @generated
	 */
	EAttribute getStoredModel_Content();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.StoredModel#getStaleness <em>Staleness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Staleness</em>'.
	 * @see org.mudlark.model.project.StoredModel#getStaleness()
	 * @see #getStoredModel()
	 * @generated
	 */
	EAttribute getStoredModel_Staleness();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Run <em>Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Run</em>'.
	 * @see org.mudlark.model.project.Run
	 * @generated
	 */
	EClass getRun();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Run#getNumber <em>Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Number</em>'.
	 * @see org.mudlark.model.project.Run#getNumber()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Number();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Run#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.mudlark.model.project.Run#getMethod()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Method();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Run#getTime <em>Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time</em>'.
	 * @see org.mudlark.model.project.Run#getTime()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Time();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Run#getVersion <em>Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Version</em>'.
	 * @see org.mudlark.model.project.Run#getVersion()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Version();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Run#getVerdict <em>Verdict</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Verdict</em>'.
	 * @see org.mudlark.model.project.Run#getVerdict()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Verdict();

	/**
	 * Returns the meta object for the attribute list '{@link org.mudlark.model.project.Run#getInputs <em>Inputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Inputs</em>'.
	 * @see org.mudlark.model.project.Run#getInputs()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Inputs();

	/**
	 * Returns the meta object for the attribute list '{@link org.mudlark.model.project.Run#getWells <em>Wells</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Wells</em>'.
	 * @see org.mudlark.model.project.Run#getWells()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Wells();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Run#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.mudlark.model.project.Run#getSettings()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Settings();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Run#getRepeats <em>Repeats</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repeats</em>'.
	 * @see org.mudlark.model.project.Run#getRepeats()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Repeats();

	/**
	 * Returns the meta object for the attribute list '{@link org.mudlark.model.project.Run#getUses <em>Uses</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Uses</em>'.
	 * @see org.mudlark.model.project.Run#getUses()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Uses();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Run#getFingerprint <em>Fingerprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fingerprint</em>'.
	 * @see org.mudlark.model.project.Run#getFingerprint()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Fingerprint();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Run#getFindings <em>Findings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Findings</em>'.
	 * @see org.mudlark.model.project.Run#getFindings()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Findings();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Run#getArrays <em>Arrays</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Arrays</em>'.
	 * @see org.mudlark.model.project.Run#getArrays()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Arrays();

	/**
	 * Returns the meta object for the containment reference list '{@link org.mudlark.model.project.Run#getBefore <em>Before</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Before</em>'.
	 * @see org.mudlark.model.project.Run#getBefore()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Before();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Setting <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Setting</em>'.
	 * @see org.mudlark.model.project.Setting
	 * @generated
	 */
	EClass getSetting();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Setting#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.Setting#getName()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Setting#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.mudlark.model.project.Setting#getValue()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Value();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.ZoneSetting <em>Zone Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Zone Setting</em>'.
	 * @see org.mudlark.model.project.ZoneSetting
	 * @generated
	 */
	EClass getZoneSetting();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.ZoneSetting#getZone <em>Zone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Zone</em>'.
	 * @see org.mudlark.model.project.ZoneSetting#getZone()
	 * @see #getZoneSetting()
	 * @generated
	 */
	EAttribute getZoneSetting_Zone();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.ZoneSetting#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.ZoneSetting#getName()
	 * @see #getZoneSetting()
	 * @generated
	 */
	EAttribute getZoneSetting_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.ZoneSetting#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.mudlark.model.project.ZoneSetting#getValue()
	 * @see #getZoneSetting()
	 * @generated
	 */
	EAttribute getZoneSetting_Value();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.CurveChoice <em>Curve Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Curve Choice</em>'.
	 * @see org.mudlark.model.project.CurveChoice
	 * @generated
	 */
	EClass getCurveChoice();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveChoice#getMeaning <em>Meaning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Meaning</em>'.
	 * @see org.mudlark.model.project.CurveChoice#getMeaning()
	 * @see #getCurveChoice()
	 * @generated
	 */
	EAttribute getCurveChoice_Meaning();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveChoice#getCurveSet <em>Curve Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Curve Set</em>'.
	 * @see org.mudlark.model.project.CurveChoice#getCurveSet()
	 * @see #getCurveChoice()
	 * @generated
	 */
	EAttribute getCurveChoice_CurveSet();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.CurveChoice#getCurve <em>Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Curve</em>'.
	 * @see org.mudlark.model.project.CurveChoice#getCurve()
	 * @see #getCurveChoice()
	 * @generated
	 */
	EAttribute getCurveChoice_Curve();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.SavedPlot <em>Saved Plot</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Saved Plot</em>'.
	 * @see org.mudlark.model.project.SavedPlot
	 * @generated
	 */
	EClass getSavedPlot();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.SavedPlot#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.SavedPlot#getName()
	 * @see #getSavedPlot()
	 * @generated
	 */
	EAttribute getSavedPlot_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.SavedPlot#getTemplate <em>Template</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Template</em>'.
	 * @see org.mudlark.model.project.SavedPlot#getTemplate()
	 * @see #getSavedPlot()
	 * @generated
	 */
	EAttribute getSavedPlot_Template();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.EarlierState <em>Earlier State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Earlier State</em>'.
	 * @see org.mudlark.model.project.EarlierState
	 * @generated
	 */
	EClass getEarlierState();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.EarlierState#getWell <em>Well</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Well</em>'.
	 * @see org.mudlark.model.project.EarlierState#getWell()
	 * @see #getEarlierState()
	 * @generated
	 */
	EAttribute getEarlierState_Well();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.EarlierState#getPosition <em>Position</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Position</em>'.
	 * @see org.mudlark.model.project.EarlierState#getPosition()
	 * @see #getEarlierState()
	 * @generated
	 */
	EAttribute getEarlierState_Position();

	/**
	 * Returns the meta object for the attribute list '{@link org.mudlark.model.project.EarlierState#getFeatures <em>Features</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Features</em>'.
	 * @see org.mudlark.model.project.EarlierState#getFeatures()
	 * @see #getEarlierState()
	 * @generated
	 */
	EAttribute getEarlierState_Features();

	/**
	 * Returns the meta object for the containment reference '{@link org.mudlark.model.project.EarlierState#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Values</em>'.
	 * @see org.mudlark.model.project.EarlierState#getValues()
	 * @see #getEarlierState()
	 * @generated
	 */
	EReference getEarlierState_Values();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.KeptArray <em>Kept Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Kept Array</em>'.
	 * @see org.mudlark.model.project.KeptArray
	 * @generated
	 */
	EClass getKeptArray();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.KeptArray#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.mudlark.model.project.KeptArray#getValues()
	 * @see #getKeptArray()
	 * @generated
	 */
	EAttribute getKeptArray_Values();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.SavedCorrelation <em>Saved Correlation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Saved Correlation</em>'.
	 * @see org.mudlark.model.project.SavedCorrelation
	 * @generated
	 */
	EClass getSavedCorrelation();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.SavedCorrelation#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.SavedCorrelation#getName()
	 * @see #getSavedCorrelation()
	 * @generated
	 */
	EAttribute getSavedCorrelation_Name();

	/**
	 * Returns the meta object for the attribute list '{@link org.mudlark.model.project.SavedCorrelation#getWells <em>Wells</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Wells</em>'.
	 * @see org.mudlark.model.project.SavedCorrelation#getWells()
	 * @see #getSavedCorrelation()
	 * @generated
	 */
	EAttribute getSavedCorrelation_Wells();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.SavedCorrelation#getTemplate <em>Template</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Template</em>'.
	 * @see org.mudlark.model.project.SavedCorrelation#getTemplate()
	 * @see #getSavedCorrelation()
	 * @generated
	 */
	EAttribute getSavedCorrelation_Template();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.SavedCorrelation#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.mudlark.model.project.SavedCorrelation#getDepth()
	 * @see #getSavedCorrelation()
	 * @generated
	 */
	EAttribute getSavedCorrelation_Depth();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.SavedCorrelation#getFlatten <em>Flatten</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flatten</em>'.
	 * @see org.mudlark.model.project.SavedCorrelation#getFlatten()
	 * @see #getSavedCorrelation()
	 * @generated
	 */
	EAttribute getSavedCorrelation_Flatten();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.SavedCorrelation#getLevel <em>Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Level</em>'.
	 * @see org.mudlark.model.project.SavedCorrelation#getLevel()
	 * @see #getSavedCorrelation()
	 * @generated
	 */
	EAttribute getSavedCorrelation_Level();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.ClassStyle <em>Class Style</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Class Style</em>'.
	 * @see org.mudlark.model.project.ClassStyle
	 * @generated
	 */
	EClass getClassStyle();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.ClassStyle#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.ClassStyle#getName()
	 * @see #getClassStyle()
	 * @generated
	 */
	EAttribute getClassStyle_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.ClassStyle#getColour <em>Colour</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Colour</em>'.
	 * @see org.mudlark.model.project.ClassStyle#getColour()
	 * @see #getClassStyle()
	 * @generated
	 */
	EAttribute getClassStyle_Colour();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.ClassStyle#getPattern <em>Pattern</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pattern</em>'.
	 * @see org.mudlark.model.project.ClassStyle#getPattern()
	 * @see #getClassStyle()
	 * @generated
	 */
	EAttribute getClassStyle_Pattern();

	/**
	 * Returns the meta object for class '{@link org.mudlark.model.project.Horizon <em>Horizon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Horizon</em>'.
	 * @see org.mudlark.model.project.Horizon
	 * @generated
	 */
	EClass getHorizon();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.mudlark.model.project.Horizon#getName()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.mudlark.model.project.Horizon#getSource()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getRun <em>Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run</em>'.
	 * @see org.mudlark.model.project.Horizon#getRun()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_Run();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getInline <em>Inline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inline</em>'.
	 * @see org.mudlark.model.project.Horizon#getInline()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_Inline();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getCrossline <em>Crossline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crossline</em>'.
	 * @see org.mudlark.model.project.Horizon#getCrossline()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_Crossline();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.mudlark.model.project.Horizon#getX()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_X();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.mudlark.model.project.Horizon#getY()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.mudlark.model.project.Horizon#getZ()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_Z();

	/**
	 * Returns the meta object for the attribute '{@link org.mudlark.model.project.Horizon#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.mudlark.model.project.Horizon#getUnit()
	 * @see #getHorizon()
	 * @generated
	 */
	EAttribute getHorizon_Unit();

	/**
	 * Returns the meta object for enum '{@link org.mudlark.model.project.Domain <em>Domain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Domain</em>'.
	 * @see org.mudlark.model.project.Domain
	 * @generated
	 */
	EEnum getDomain();

	/**
	 * Returns the meta object for enum '{@link org.mudlark.model.project.SampleKind <em>Sample Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Sample Kind</em>'.
	 * @see org.mudlark.model.project.SampleKind
	 * @generated
	 */
	EEnum getSampleKind();

	/**
	 * Returns the meta object for enum '{@link org.mudlark.model.project.DepthReference <em>Depth Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Depth Reference</em>'.
	 * @see org.mudlark.model.project.DepthReference
	 * @generated
	 */
	EEnum getDepthReference();

	/**
	 * Returns the meta object for enum '{@link org.mudlark.model.project.DepthDatum <em>Depth Datum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Depth Datum</em>'.
	 * @see org.mudlark.model.project.DepthDatum
	 * @generated
	 */
	EEnum getDepthDatum();

	/**
	 * Returns the meta object for data type '{@link org.mudlark.model.Values <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Values</em>'.
	 * @see org.mudlark.model.Values
	 * @model instanceClass="org.mudlark.model.Values"
	 * @generated
	 */
	EDataType getValues();

	/**
	 * Returns the meta object for data type '{@link org.mudlark.model.Legend <em>Legend</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Legend</em>'.
	 * @see org.mudlark.model.Legend
	 * @model instanceClass="org.mudlark.model.Legend"
	 * @generated
	 */
	EDataType getLegend();

	/**
	 * Returns the meta object for data type '{@link org.mudlark.model.Blob <em>Blob</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Blob</em>'.
	 * @see org.mudlark.model.Blob
	 * @model instanceClass="org.mudlark.model.Blob"
	 * @generated
	 */
	EDataType getBlob();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	ProjectFactory getProjectFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.ProjectImpl <em>Project</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.ProjectImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getProject()
		 * @generated
		 */
		EClass PROJECT = eINSTANCE.getProject();

		/**
		 * The meta object literal for the '<em><b>Wells</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__WELLS = eINSTANCE.getProject_Wells();

		/**
		 * The meta object literal for the '<em><b>Surveys</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__SURVEYS = eINSTANCE.getProject_Surveys();

		/**
		 * The meta object literal for the '<em><b>Models</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__MODELS = eINSTANCE.getProject_Models();

		/**
		 * The meta object literal for the '<em><b>History</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__HISTORY = eINSTANCE.getProject_History();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__PARAMETERS = eINSTANCE.getProject_Parameters();

		/**
		 * The meta object literal for the '<em><b>Correlations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__CORRELATIONS = eINSTANCE.getProject_Correlations();

		/**
		 * The meta object literal for the '<em><b>Class Styles</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__CLASS_STYLES = eINSTANCE.getProject_ClassStyles();

		/**
		 * The meta object literal for the '<em><b>Horizons</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__HORIZONS = eINSTANCE.getProject_Horizons();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.WellImpl <em>Well</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.WellImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getWell()
		 * @generated
		 */
		EClass WELL = eINSTANCE.getWell();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__NAME = eINSTANCE.getWell_Name();

		/**
		 * The meta object literal for the '<em><b>Depth Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__DEPTH_UNIT = eINSTANCE.getWell_DepthUnit();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__X = eINSTANCE.getWell_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__Y = eINSTANCE.getWell_Y();

		/**
		 * The meta object literal for the '<em><b>Inline</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__INLINE = eINSTANCE.getWell_Inline();

		/**
		 * The meta object literal for the '<em><b>Crossline</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__CROSSLINE = eINSTANCE.getWell_Crossline();

		/**
		 * The meta object literal for the '<em><b>Datum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__DATUM = eINSTANCE.getWell_Datum();

		/**
		 * The meta object literal for the '<em><b>Ground Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__GROUND_LEVEL = eINSTANCE.getWell_GroundLevel();

		/**
		 * The meta object literal for the '<em><b>Water Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__WATER_DEPTH = eINSTANCE.getWell_WaterDepth();

		/**
		 * The meta object literal for the '<em><b>Region</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__REGION = eINSTANCE.getWell_Region();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__NOTES = eINSTANCE.getWell_Notes();

		/**
		 * The meta object literal for the '<em><b>Header</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__HEADER = eINSTANCE.getWell_Header();

		/**
		 * The meta object literal for the '<em><b>Curve Sets</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__CURVE_SETS = eINSTANCE.getWell_CurveSets();

		/**
		 * The meta object literal for the '<em><b>Samples</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__SAMPLES = eINSTANCE.getWell_Samples();

		/**
		 * The meta object literal for the '<em><b>Tops</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__TOPS = eINSTANCE.getWell_Tops();

		/**
		 * The meta object literal for the '<em><b>Labels</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__LABELS = eINSTANCE.getWell_Labels();

		/**
		 * The meta object literal for the '<em><b>Deviation</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__DEVIATION = eINSTANCE.getWell_Deviation();

		/**
		 * The meta object literal for the '<em><b>Time Depth</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__TIME_DEPTH = eINSTANCE.getWell_TimeDepth();

		/**
		 * The meta object literal for the '<em><b>Uwi</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__UWI = eINSTANCE.getWell_Uwi();

		/**
		 * The meta object literal for the '<em><b>Other Names</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__OTHER_NAMES = eINSTANCE.getWell_OtherNames();

		/**
		 * The meta object literal for the '<em><b>Parent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__PARENT = eINSTANCE.getWell_Parent();

		/**
		 * The meta object literal for the '<em><b>Depth Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__DEPTH_REFERENCE = eINSTANCE.getWell_DepthReference();

		/**
		 * The meta object literal for the '<em><b>Depth Datum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__DEPTH_DATUM = eINSTANCE.getWell_DepthDatum();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__PARAMETERS = eINSTANCE.getWell_Parameters();

		/**
		 * The meta object literal for the '<em><b>Choices</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__CHOICES = eINSTANCE.getWell_Choices();

		/**
		 * The meta object literal for the '<em><b>Plots</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELL__PLOTS = eINSTANCE.getWell_Plots();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.HeaderEntryImpl <em>Header Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.HeaderEntryImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getHeaderEntry()
		 * @generated
		 */
		EClass HEADER_ENTRY = eINSTANCE.getHeaderEntry();

		/**
		 * The meta object literal for the '<em><b>Section</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEADER_ENTRY__SECTION = eINSTANCE.getHeaderEntry_Section();

		/**
		 * The meta object literal for the '<em><b>Mnemonic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEADER_ENTRY__MNEMONIC = eINSTANCE.getHeaderEntry_Mnemonic();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEADER_ENTRY__UNIT = eINSTANCE.getHeaderEntry_Unit();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEADER_ENTRY__VALUE = eINSTANCE.getHeaderEntry_Value();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEADER_ENTRY__DESCRIPTION = eINSTANCE.getHeaderEntry_Description();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.CurveSetImpl <em>Curve Set</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.CurveSetImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getCurveSet()
		 * @generated
		 */
		EClass CURVE_SET = eINSTANCE.getCurveSet();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__NAME = eINSTANCE.getCurveSet_Name();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__SOURCE = eINSTANCE.getCurveSet_Source();

		/**
		 * The meta object literal for the '<em><b>Domain</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__DOMAIN = eINSTANCE.getCurveSet_Domain();

		/**
		 * The meta object literal for the '<em><b>Derived</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__DERIVED = eINSTANCE.getCurveSet_Derived();

		/**
		 * The meta object literal for the '<em><b>Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__RUN = eINSTANCE.getCurveSet_Run();

		/**
		 * The meta object literal for the '<em><b>Index</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CURVE_SET__INDEX = eINSTANCE.getCurveSet_Index();

		/**
		 * The meta object literal for the '<em><b>Curves</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CURVE_SET__CURVES = eINSTANCE.getCurveSet_Curves();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__REFERENCE = eINSTANCE.getCurveSet_Reference();

		/**
		 * The meta object literal for the '<em><b>Datum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__DATUM = eINSTANCE.getCurveSet_Datum();

		/**
		 * The meta object literal for the '<em><b>Given As</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__GIVEN_AS = eINSTANCE.getCurveSet_GivenAs();

		/**
		 * The meta object literal for the '<em><b>Earlier Runs</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__EARLIER_RUNS = eINSTANCE.getCurveSet_EarlierRuns();

		/**
		 * The meta object literal for the '<em><b>Staleness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_SET__STALENESS = eINSTANCE.getCurveSet_Staleness();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.CurveImpl <em>Curve</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.CurveImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getCurve()
		 * @generated
		 */
		EClass CURVE = eINSTANCE.getCurve();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE__NAME = eINSTANCE.getCurve_Name();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE__UNIT = eINSTANCE.getCurve_Unit();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE__DESCRIPTION = eINSTANCE.getCurve_Description();

		/**
		 * The meta object literal for the '<em><b>Api Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE__API_CODE = eINSTANCE.getCurve_ApiCode();

		/**
		 * The meta object literal for the '<em><b>Meaning</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE__MEANING = eINSTANCE.getCurve_Meaning();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE__VALUES = eINSTANCE.getCurve_Values();

		/**
		 * The meta object literal for the '<em><b>Legend</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE__LEGEND = eINSTANCE.getCurve_Legend();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.SampleImpl <em>Sample</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.SampleImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSample()
		 * @generated
		 */
		EClass SAMPLE = eINSTANCE.getSample();

		/**
		 * The meta object literal for the '<em><b>Top</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLE__TOP = eINSTANCE.getSample_Top();

		/**
		 * The meta object literal for the '<em><b>Base</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLE__BASE = eINSTANCE.getSample_Base();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLE__KIND = eINSTANCE.getSample_Kind();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLE__SOURCE = eINSTANCE.getSample_Source();

		/**
		 * The meta object literal for the '<em><b>Line</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLE__LINE = eINSTANCE.getSample_Line();

		/**
		 * The meta object literal for the '<em><b>Measurements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SAMPLE__MEASUREMENTS = eINSTANCE.getSample_Measurements();

		/**
		 * The meta object literal for the '<em><b>Given As</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLE__GIVEN_AS = eINSTANCE.getSample_GivenAs();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.MeasurementImpl <em>Measurement</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.MeasurementImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getMeasurement()
		 * @generated
		 */
		EClass MEASUREMENT = eINSTANCE.getMeasurement();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__NAME = eINSTANCE.getMeasurement_Name();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__UNIT = eINSTANCE.getMeasurement_Unit();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__VALUE = eINSTANCE.getMeasurement_Value();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__TEXT = eINSTANCE.getMeasurement_Text();

		/**
		 * The meta object literal for the '<em><b>Meaning</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__MEANING = eINSTANCE.getMeasurement_Meaning();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.TopImpl <em>Top</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.TopImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getTop()
		 * @generated
		 */
		EClass TOP = eINSTANCE.getTop();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOP__NAME = eINSTANCE.getTop_Name();

		/**
		 * The meta object literal for the '<em><b>Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOP__LEVEL = eINSTANCE.getTop_Level();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOP__DEPTH = eINSTANCE.getTop_Depth();

		/**
		 * The meta object literal for the '<em><b>Given As</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOP__GIVEN_AS = eINSTANCE.getTop_GivenAs();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.LabelledIntervalImpl <em>Labelled Interval</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.LabelledIntervalImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getLabelledInterval()
		 * @generated
		 */
		EClass LABELLED_INTERVAL = eINSTANCE.getLabelledInterval();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABELLED_INTERVAL__NAME = eINSTANCE.getLabelledInterval_Name();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABELLED_INTERVAL__LABEL = eINSTANCE.getLabelledInterval_Label();

		/**
		 * The meta object literal for the '<em><b>Top</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABELLED_INTERVAL__TOP = eINSTANCE.getLabelledInterval_Top();

		/**
		 * The meta object literal for the '<em><b>Base</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABELLED_INTERVAL__BASE = eINSTANCE.getLabelledInterval_Base();

		/**
		 * The meta object literal for the '<em><b>Given As</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABELLED_INTERVAL__GIVEN_AS = eINSTANCE.getLabelledInterval_GivenAs();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.DeviationSurveyImpl <em>Deviation Survey</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.DeviationSurveyImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getDeviationSurvey()
		 * @generated
		 */
		EClass DEVIATION_SURVEY = eINSTANCE.getDeviationSurvey();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVIATION_SURVEY__DEPTH = eINSTANCE.getDeviationSurvey_Depth();

		/**
		 * The meta object literal for the '<em><b>Inclination</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVIATION_SURVEY__INCLINATION = eINSTANCE.getDeviationSurvey_Inclination();

		/**
		 * The meta object literal for the '<em><b>Azimuth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVIATION_SURVEY__AZIMUTH = eINSTANCE.getDeviationSurvey_Azimuth();

		/**
		 * The meta object literal for the '<em><b>Vertical Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVIATION_SURVEY__VERTICAL_DEPTH = eINSTANCE.getDeviationSurvey_VerticalDepth();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVIATION_SURVEY__X = eINSTANCE.getDeviationSurvey_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVIATION_SURVEY__Y = eINSTANCE.getDeviationSurvey_Y();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.TimeDepthTableImpl <em>Time Depth Table</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.TimeDepthTableImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getTimeDepthTable()
		 * @generated
		 */
		EClass TIME_DEPTH_TABLE = eINSTANCE.getTimeDepthTable();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIME_DEPTH_TABLE__DEPTH = eINSTANCE.getTimeDepthTable_Depth();

		/**
		 * The meta object literal for the '<em><b>Two Way Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIME_DEPTH_TABLE__TWO_WAY_TIME = eINSTANCE.getTimeDepthTable_TwoWayTime();

		/**
		 * The meta object literal for the '<em><b>Subsea</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIME_DEPTH_TABLE__SUBSEA = eINSTANCE.getTimeDepthTable_Subsea();

		/**
		 * The meta object literal for the '<em><b>Given As</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIME_DEPTH_TABLE__GIVEN_AS = eINSTANCE.getTimeDepthTable_GivenAs();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.SurveyImpl <em>Survey</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.SurveyImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSurvey()
		 * @generated
		 */
		EClass SURVEY = eINSTANCE.getSurvey();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SURVEY__NAME = eINSTANCE.getSurvey_Name();

		/**
		 * The meta object literal for the '<em><b>Path</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SURVEY__PATH = eINSTANCE.getSurvey_Path();

		/**
		 * The meta object literal for the '<em><b>Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SURVEY__RUN = eINSTANCE.getSurvey_Run();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SURVEY__SETTINGS = eINSTANCE.getSurvey_Settings();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.StoredModelImpl <em>Stored Model</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.StoredModelImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getStoredModel()
		 * @generated
		 */
		EClass STORED_MODEL = eINSTANCE.getStoredModel();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STORED_MODEL__NAME = eINSTANCE.getStoredModel_Name();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STORED_MODEL__METHOD = eINSTANCE.getStoredModel_Method();

		/**
		 * The meta object literal for the '<em><b>Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STORED_MODEL__RUN = eINSTANCE.getStoredModel_Run();

		/**
		 * The meta object literal for the '<em><b>Content</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STORED_MODEL__CONTENT = eINSTANCE.getStoredModel_Content();

		/**
		 * The meta object literal for the '<em><b>Staleness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STORED_MODEL__STALENESS = eINSTANCE.getStoredModel_Staleness();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.RunImpl <em>Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.RunImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getRun()
		 * @generated
		 */
		EClass RUN = eINSTANCE.getRun();

		/**
		 * The meta object literal for the '<em><b>Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__NUMBER = eINSTANCE.getRun_Number();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__METHOD = eINSTANCE.getRun_Method();

		/**
		 * The meta object literal for the '<em><b>Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__TIME = eINSTANCE.getRun_Time();

		/**
		 * The meta object literal for the '<em><b>Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__VERSION = eINSTANCE.getRun_Version();

		/**
		 * The meta object literal for the '<em><b>Verdict</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__VERDICT = eINSTANCE.getRun_Verdict();

		/**
		 * The meta object literal for the '<em><b>Inputs</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__INPUTS = eINSTANCE.getRun_Inputs();

		/**
		 * The meta object literal for the '<em><b>Wells</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__WELLS = eINSTANCE.getRun_Wells();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__SETTINGS = eINSTANCE.getRun_Settings();

		/**
		 * The meta object literal for the '<em><b>Repeats</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__REPEATS = eINSTANCE.getRun_Repeats();

		/**
		 * The meta object literal for the '<em><b>Uses</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__USES = eINSTANCE.getRun_Uses();

		/**
		 * The meta object literal for the '<em><b>Fingerprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__FINGERPRINT = eINSTANCE.getRun_Fingerprint();

		/**
		 * The meta object literal for the '<em><b>Findings</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__FINDINGS = eINSTANCE.getRun_Findings();

		/**
		 * The meta object literal for the '<em><b>Arrays</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__ARRAYS = eINSTANCE.getRun_Arrays();

		/**
		 * The meta object literal for the '<em><b>Before</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__BEFORE = eINSTANCE.getRun_Before();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.SettingImpl <em>Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.SettingImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSetting()
		 * @generated
		 */
		EClass SETTING = eINSTANCE.getSetting();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__NAME = eINSTANCE.getSetting_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__VALUE = eINSTANCE.getSetting_Value();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.ZoneSettingImpl <em>Zone Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.ZoneSettingImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getZoneSetting()
		 * @generated
		 */
		EClass ZONE_SETTING = eINSTANCE.getZoneSetting();

		/**
		 * The meta object literal for the '<em><b>Zone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ZONE_SETTING__ZONE = eINSTANCE.getZoneSetting_Zone();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ZONE_SETTING__NAME = eINSTANCE.getZoneSetting_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ZONE_SETTING__VALUE = eINSTANCE.getZoneSetting_Value();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.CurveChoiceImpl <em>Curve Choice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.CurveChoiceImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getCurveChoice()
		 * @generated
		 */
		EClass CURVE_CHOICE = eINSTANCE.getCurveChoice();

		/**
		 * The meta object literal for the '<em><b>Meaning</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_CHOICE__MEANING = eINSTANCE.getCurveChoice_Meaning();

		/**
		 * The meta object literal for the '<em><b>Curve Set</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_CHOICE__CURVE_SET = eINSTANCE.getCurveChoice_CurveSet();

		/**
		 * The meta object literal for the '<em><b>Curve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CURVE_CHOICE__CURVE = eINSTANCE.getCurveChoice_Curve();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.SavedPlotImpl <em>Saved Plot</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.SavedPlotImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSavedPlot()
		 * @generated
		 */
		EClass SAVED_PLOT = eINSTANCE.getSavedPlot();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAVED_PLOT__NAME = eINSTANCE.getSavedPlot_Name();

		/**
		 * The meta object literal for the '<em><b>Template</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAVED_PLOT__TEMPLATE = eINSTANCE.getSavedPlot_Template();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.EarlierStateImpl <em>Earlier State</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.EarlierStateImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getEarlierState()
		 * @generated
		 */
		EClass EARLIER_STATE = eINSTANCE.getEarlierState();

		/**
		 * The meta object literal for the '<em><b>Well</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EARLIER_STATE__WELL = eINSTANCE.getEarlierState_Well();

		/**
		 * The meta object literal for the '<em><b>Position</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EARLIER_STATE__POSITION = eINSTANCE.getEarlierState_Position();

		/**
		 * The meta object literal for the '<em><b>Features</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EARLIER_STATE__FEATURES = eINSTANCE.getEarlierState_Features();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EARLIER_STATE__VALUES = eINSTANCE.getEarlierState_Values();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.KeptArrayImpl <em>Kept Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.KeptArrayImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getKeptArray()
		 * @generated
		 */
		EClass KEPT_ARRAY = eINSTANCE.getKeptArray();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute KEPT_ARRAY__VALUES = eINSTANCE.getKeptArray_Values();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.SavedCorrelationImpl <em>Saved Correlation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.SavedCorrelationImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSavedCorrelation()
		 * @generated
		 */
		EClass SAVED_CORRELATION = eINSTANCE.getSavedCorrelation();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAVED_CORRELATION__NAME = eINSTANCE.getSavedCorrelation_Name();

		/**
		 * The meta object literal for the '<em><b>Wells</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAVED_CORRELATION__WELLS = eINSTANCE.getSavedCorrelation_Wells();

		/**
		 * The meta object literal for the '<em><b>Template</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAVED_CORRELATION__TEMPLATE = eINSTANCE.getSavedCorrelation_Template();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAVED_CORRELATION__DEPTH = eINSTANCE.getSavedCorrelation_Depth();

		/**
		 * The meta object literal for the '<em><b>Flatten</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAVED_CORRELATION__FLATTEN = eINSTANCE.getSavedCorrelation_Flatten();

		/**
		 * The meta object literal for the '<em><b>Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAVED_CORRELATION__LEVEL = eINSTANCE.getSavedCorrelation_Level();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.ClassStyleImpl <em>Class Style</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.ClassStyleImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getClassStyle()
		 * @generated
		 */
		EClass CLASS_STYLE = eINSTANCE.getClassStyle();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CLASS_STYLE__NAME = eINSTANCE.getClassStyle_Name();

		/**
		 * The meta object literal for the '<em><b>Colour</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CLASS_STYLE__COLOUR = eINSTANCE.getClassStyle_Colour();

		/**
		 * The meta object literal for the '<em><b>Pattern</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CLASS_STYLE__PATTERN = eINSTANCE.getClassStyle_Pattern();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.internal.HorizonImpl <em>Horizon</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.internal.HorizonImpl
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getHorizon()
		 * @generated
		 */
		EClass HORIZON = eINSTANCE.getHorizon();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__NAME = eINSTANCE.getHorizon_Name();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__SOURCE = eINSTANCE.getHorizon_Source();

		/**
		 * The meta object literal for the '<em><b>Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__RUN = eINSTANCE.getHorizon_Run();

		/**
		 * The meta object literal for the '<em><b>Inline</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__INLINE = eINSTANCE.getHorizon_Inline();

		/**
		 * The meta object literal for the '<em><b>Crossline</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__CROSSLINE = eINSTANCE.getHorizon_Crossline();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__X = eINSTANCE.getHorizon_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__Y = eINSTANCE.getHorizon_Y();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__Z = eINSTANCE.getHorizon_Z();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HORIZON__UNIT = eINSTANCE.getHorizon_Unit();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.Domain <em>Domain</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.Domain
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getDomain()
		 * @generated
		 */
		EEnum DOMAIN = eINSTANCE.getDomain();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.SampleKind <em>Sample Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.SampleKind
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getSampleKind()
		 * @generated
		 */
		EEnum SAMPLE_KIND = eINSTANCE.getSampleKind();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.DepthReference <em>Depth Reference</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.DepthReference
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getDepthReference()
		 * @generated
		 */
		EEnum DEPTH_REFERENCE = eINSTANCE.getDepthReference();

		/**
		 * The meta object literal for the '{@link org.mudlark.model.project.DepthDatum <em>Depth Datum</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.project.DepthDatum
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getDepthDatum()
		 * @generated
		 */
		EEnum DEPTH_DATUM = eINSTANCE.getDepthDatum();

		/**
		 * The meta object literal for the '<em>Values</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.Values
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getValues()
		 * @generated
		 */
		EDataType VALUES = eINSTANCE.getValues();

		/**
		 * The meta object literal for the '<em>Legend</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.Legend
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getLegend()
		 * @generated
		 */
		EDataType LEGEND = eINSTANCE.getLegend();

		/**
		 * The meta object literal for the '<em>Blob</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.mudlark.model.Blob
		 * @see org.mudlark.model.project.internal.ProjectPackageImpl#getBlob()
		 * @generated
		 */
		EDataType BLOB = eINSTANCE.getBlob();

	}

} //ProjectPackage
