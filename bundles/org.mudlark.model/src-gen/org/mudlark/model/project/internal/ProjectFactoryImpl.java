/**
 */
package org.mudlark.model.project.internal;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.mudlark.model.Blob;
import org.mudlark.model.Legend;
import org.mudlark.model.Values;

import org.mudlark.model.project.*;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class ProjectFactoryImpl extends EFactoryImpl implements ProjectFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static ProjectFactory init() {
		try {
			ProjectFactory theProjectFactory = (ProjectFactory)EPackage.Registry.INSTANCE.getEFactory(ProjectPackage.eNS_URI);
			if (theProjectFactory != null) {
				return theProjectFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new ProjectFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ProjectFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case ProjectPackage.PROJECT: return createProject();
			case ProjectPackage.WELL: return createWell();
			case ProjectPackage.HEADER_ENTRY: return createHeaderEntry();
			case ProjectPackage.CURVE_SET: return createCurveSet();
			case ProjectPackage.CURVE: return createCurve();
			case ProjectPackage.SAMPLE: return createSample();
			case ProjectPackage.MEASUREMENT: return createMeasurement();
			case ProjectPackage.TOP: return createTop();
			case ProjectPackage.LABELLED_INTERVAL: return createLabelledInterval();
			case ProjectPackage.DEVIATION_SURVEY: return createDeviationSurvey();
			case ProjectPackage.TIME_DEPTH_TABLE: return createTimeDepthTable();
			case ProjectPackage.SURVEY: return createSurvey();
			case ProjectPackage.STORED_MODEL: return createStoredModel();
			case ProjectPackage.RUN: return createRun();
			case ProjectPackage.SETTING: return createSetting();
			case ProjectPackage.ZONE_SETTING: return createZoneSetting();
			case ProjectPackage.CURVE_CHOICE: return createCurveChoice();
			case ProjectPackage.SAVED_PLOT: return createSavedPlot();
			case ProjectPackage.EARLIER_STATE: return createEarlierState();
			case ProjectPackage.KEPT_ARRAY: return createKeptArray();
			case ProjectPackage.SAVED_CORRELATION: return createSavedCorrelation();
			case ProjectPackage.CLASS_STYLE: return createClassStyle();
			case ProjectPackage.HORIZON: return createHorizon();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case ProjectPackage.DOMAIN:
				return createDomainFromString(eDataType, initialValue);
			case ProjectPackage.SAMPLE_KIND:
				return createSampleKindFromString(eDataType, initialValue);
			case ProjectPackage.DEPTH_REFERENCE:
				return createDepthReferenceFromString(eDataType, initialValue);
			case ProjectPackage.DEPTH_DATUM:
				return createDepthDatumFromString(eDataType, initialValue);
			case ProjectPackage.VALUES:
				return createValuesFromString(eDataType, initialValue);
			case ProjectPackage.LEGEND:
				return createLegendFromString(eDataType, initialValue);
			case ProjectPackage.BLOB:
				return createBlobFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case ProjectPackage.DOMAIN:
				return convertDomainToString(eDataType, instanceValue);
			case ProjectPackage.SAMPLE_KIND:
				return convertSampleKindToString(eDataType, instanceValue);
			case ProjectPackage.DEPTH_REFERENCE:
				return convertDepthReferenceToString(eDataType, instanceValue);
			case ProjectPackage.DEPTH_DATUM:
				return convertDepthDatumToString(eDataType, instanceValue);
			case ProjectPackage.VALUES:
				return convertValuesToString(eDataType, instanceValue);
			case ProjectPackage.LEGEND:
				return convertLegendToString(eDataType, instanceValue);
			case ProjectPackage.BLOB:
				return convertBlobToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Project createProject() {
		ProjectImpl project = new ProjectImpl();
		return project;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Well createWell() {
		WellImpl well = new WellImpl();
		return well;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HeaderEntry createHeaderEntry() {
		HeaderEntryImpl headerEntry = new HeaderEntryImpl();
		return headerEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CurveSet createCurveSet() {
		CurveSetImpl curveSet = new CurveSetImpl();
		return curveSet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Curve createCurve() {
		CurveImpl curve = new CurveImpl();
		return curve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Sample createSample() {
		SampleImpl sample = new SampleImpl();
		return sample;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Measurement createMeasurement() {
		MeasurementImpl measurement = new MeasurementImpl();
		return measurement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Top createTop() {
		TopImpl top = new TopImpl();
		return top;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LabelledInterval createLabelledInterval() {
		LabelledIntervalImpl labelledInterval = new LabelledIntervalImpl();
		return labelledInterval;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DeviationSurvey createDeviationSurvey() {
		DeviationSurveyImpl deviationSurvey = new DeviationSurveyImpl();
		return deviationSurvey;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TimeDepthTable createTimeDepthTable() {
		TimeDepthTableImpl timeDepthTable = new TimeDepthTableImpl();
		return timeDepthTable;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Survey createSurvey() {
		SurveyImpl survey = new SurveyImpl();
		return survey;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StoredModel createStoredModel() {
		StoredModelImpl storedModel = new StoredModelImpl();
		return storedModel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Run createRun() {
		RunImpl run = new RunImpl();
		return run;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Setting createSetting() {
		SettingImpl setting = new SettingImpl();
		return setting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ZoneSetting createZoneSetting() {
		ZoneSettingImpl zoneSetting = new ZoneSettingImpl();
		return zoneSetting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CurveChoice createCurveChoice() {
		CurveChoiceImpl curveChoice = new CurveChoiceImpl();
		return curveChoice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SavedPlot createSavedPlot() {
		SavedPlotImpl savedPlot = new SavedPlotImpl();
		return savedPlot;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EarlierState createEarlierState() {
		EarlierStateImpl earlierState = new EarlierStateImpl();
		return earlierState;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public KeptArray createKeptArray() {
		KeptArrayImpl keptArray = new KeptArrayImpl();
		return keptArray;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SavedCorrelation createSavedCorrelation() {
		SavedCorrelationImpl savedCorrelation = new SavedCorrelationImpl();
		return savedCorrelation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ClassStyle createClassStyle() {
		ClassStyleImpl classStyle = new ClassStyleImpl();
		return classStyle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Horizon createHorizon() {
		HorizonImpl horizon = new HorizonImpl();
		return horizon;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Domain createDomainFromString(EDataType eDataType, String initialValue) {
		Domain result = Domain.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDomainToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SampleKind createSampleKindFromString(EDataType eDataType, String initialValue) {
		SampleKind result = SampleKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSampleKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DepthReference createDepthReferenceFromString(EDataType eDataType, String initialValue) {
		DepthReference result = DepthReference.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDepthReferenceToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DepthDatum createDepthDatumFromString(EDataType eDataType, String initialValue) {
		DepthDatum result = DepthDatum.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDepthDatumToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Values createValuesFromString(EDataType eDataType, String initialValue) {
		return (Values)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertValuesToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Legend createLegendFromString(EDataType eDataType, String initialValue) {
		return (Legend)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLegendToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Blob createBlobFromString(EDataType eDataType, String initialValue) {
		return (Blob)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBlobToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProjectPackage getProjectPackage() {
		return (ProjectPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static ProjectPackage getPackage() {
		return ProjectPackage.eINSTANCE;
	}

} //ProjectFactoryImpl
