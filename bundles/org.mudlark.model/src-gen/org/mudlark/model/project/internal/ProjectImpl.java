/**
 */
package org.mudlark.model.project.internal;

import java.util.Collection;

import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.mudlark.model.project.ClassStyle;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectPackage;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Well;
import org.mudlark.model.project.ZoneSetting;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Project</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.mudlark.model.project.internal.ProjectImpl#getWells <em>Wells</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.ProjectImpl#getSurveys <em>Surveys</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.ProjectImpl#getModels <em>Models</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.ProjectImpl#getHistory <em>History</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.ProjectImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.ProjectImpl#getCorrelations <em>Correlations</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.ProjectImpl#getClassStyles <em>Class Styles</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.ProjectImpl#getHorizons <em>Horizons</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProjectImpl extends MinimalEObjectImpl.Container implements Project {
	/**
	 * The cached value of the '{@link #getWells() <em>Wells</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWells()
	 * @generated
	 * @ordered
	 */
	protected EList<Well> wells;

	/**
	 * The cached value of the '{@link #getSurveys() <em>Surveys</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurveys()
	 * @generated
	 * @ordered
	 */
	protected EList<Survey> surveys;

	/**
	 * The cached value of the '{@link #getModels() <em>Models</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModels()
	 * @generated
	 * @ordered
	 */
	protected EList<StoredModel> models;

	/**
	 * The cached value of the '{@link #getHistory() <em>History</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistory()
	 * @generated
	 * @ordered
	 */
	protected EList<Run> history;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<ZoneSetting> parameters;

	/**
	 * The cached value of the '{@link #getCorrelations() <em>Correlations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrelations()
	 * @generated
	 * @ordered
	 */
	protected EList<SavedCorrelation> correlations;

	/**
	 * The cached value of the '{@link #getClassStyles() <em>Class Styles</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClassStyles()
	 * @generated
	 * @ordered
	 */
	protected EList<ClassStyle> classStyles;

	/**
	 * The cached value of the '{@link #getHorizons() <em>Horizons</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHorizons()
	 * @generated
	 * @ordered
	 */
	protected EList<Horizon> horizons;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProjectImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.PROJECT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Well> getWells() {
		if (wells == null) {
			wells = new EObjectContainmentEList<Well>(Well.class, this, ProjectPackage.PROJECT__WELLS);
		}
		return wells;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Survey> getSurveys() {
		if (surveys == null) {
			surveys = new EObjectContainmentEList<Survey>(Survey.class, this, ProjectPackage.PROJECT__SURVEYS);
		}
		return surveys;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<StoredModel> getModels() {
		if (models == null) {
			models = new EObjectContainmentEList<StoredModel>(StoredModel.class, this, ProjectPackage.PROJECT__MODELS);
		}
		return models;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Run> getHistory() {
		if (history == null) {
			history = new EObjectContainmentEList<Run>(Run.class, this, ProjectPackage.PROJECT__HISTORY);
		}
		return history;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ZoneSetting> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<ZoneSetting>(ZoneSetting.class, this, ProjectPackage.PROJECT__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<SavedCorrelation> getCorrelations() {
		if (correlations == null) {
			correlations = new EObjectContainmentEList<SavedCorrelation>(SavedCorrelation.class, this, ProjectPackage.PROJECT__CORRELATIONS);
		}
		return correlations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ClassStyle> getClassStyles() {
		if (classStyles == null) {
			classStyles = new EObjectContainmentEList<ClassStyle>(ClassStyle.class, this, ProjectPackage.PROJECT__CLASS_STYLES);
		}
		return classStyles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Horizon> getHorizons() {
		if (horizons == null) {
			horizons = new EObjectContainmentEList<Horizon>(Horizon.class, this, ProjectPackage.PROJECT__HORIZONS);
		}
		return horizons;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProjectPackage.PROJECT__WELLS:
				return ((InternalEList<?>)getWells()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__SURVEYS:
				return ((InternalEList<?>)getSurveys()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__MODELS:
				return ((InternalEList<?>)getModels()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__HISTORY:
				return ((InternalEList<?>)getHistory()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__CORRELATIONS:
				return ((InternalEList<?>)getCorrelations()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__CLASS_STYLES:
				return ((InternalEList<?>)getClassStyles()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__HORIZONS:
				return ((InternalEList<?>)getHorizons()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.PROJECT__WELLS:
				return getWells();
			case ProjectPackage.PROJECT__SURVEYS:
				return getSurveys();
			case ProjectPackage.PROJECT__MODELS:
				return getModels();
			case ProjectPackage.PROJECT__HISTORY:
				return getHistory();
			case ProjectPackage.PROJECT__PARAMETERS:
				return getParameters();
			case ProjectPackage.PROJECT__CORRELATIONS:
				return getCorrelations();
			case ProjectPackage.PROJECT__CLASS_STYLES:
				return getClassStyles();
			case ProjectPackage.PROJECT__HORIZONS:
				return getHorizons();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ProjectPackage.PROJECT__WELLS:
				getWells().clear();
				getWells().addAll((Collection<? extends Well>)newValue);
				return;
			case ProjectPackage.PROJECT__SURVEYS:
				getSurveys().clear();
				getSurveys().addAll((Collection<? extends Survey>)newValue);
				return;
			case ProjectPackage.PROJECT__MODELS:
				getModels().clear();
				getModels().addAll((Collection<? extends StoredModel>)newValue);
				return;
			case ProjectPackage.PROJECT__HISTORY:
				getHistory().clear();
				getHistory().addAll((Collection<? extends Run>)newValue);
				return;
			case ProjectPackage.PROJECT__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends ZoneSetting>)newValue);
				return;
			case ProjectPackage.PROJECT__CORRELATIONS:
				getCorrelations().clear();
				getCorrelations().addAll((Collection<? extends SavedCorrelation>)newValue);
				return;
			case ProjectPackage.PROJECT__CLASS_STYLES:
				getClassStyles().clear();
				getClassStyles().addAll((Collection<? extends ClassStyle>)newValue);
				return;
			case ProjectPackage.PROJECT__HORIZONS:
				getHorizons().clear();
				getHorizons().addAll((Collection<? extends Horizon>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ProjectPackage.PROJECT__WELLS:
				getWells().clear();
				return;
			case ProjectPackage.PROJECT__SURVEYS:
				getSurveys().clear();
				return;
			case ProjectPackage.PROJECT__MODELS:
				getModels().clear();
				return;
			case ProjectPackage.PROJECT__HISTORY:
				getHistory().clear();
				return;
			case ProjectPackage.PROJECT__PARAMETERS:
				getParameters().clear();
				return;
			case ProjectPackage.PROJECT__CORRELATIONS:
				getCorrelations().clear();
				return;
			case ProjectPackage.PROJECT__CLASS_STYLES:
				getClassStyles().clear();
				return;
			case ProjectPackage.PROJECT__HORIZONS:
				getHorizons().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ProjectPackage.PROJECT__WELLS:
				return wells != null && !wells.isEmpty();
			case ProjectPackage.PROJECT__SURVEYS:
				return surveys != null && !surveys.isEmpty();
			case ProjectPackage.PROJECT__MODELS:
				return models != null && !models.isEmpty();
			case ProjectPackage.PROJECT__HISTORY:
				return history != null && !history.isEmpty();
			case ProjectPackage.PROJECT__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case ProjectPackage.PROJECT__CORRELATIONS:
				return correlations != null && !correlations.isEmpty();
			case ProjectPackage.PROJECT__CLASS_STYLES:
				return classStyles != null && !classStyles.isEmpty();
			case ProjectPackage.PROJECT__HORIZONS:
				return horizons != null && !horizons.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} //ProjectImpl
