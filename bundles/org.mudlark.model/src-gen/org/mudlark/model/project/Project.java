/**
 */
package org.mudlark.model.project;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Project</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Wells, surveys, trained models, and the runs that made them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.mudlark.model.project.Project#getWells <em>Wells</em>}</li>
 *   <li>{@link org.mudlark.model.project.Project#getSurveys <em>Surveys</em>}</li>
 *   <li>{@link org.mudlark.model.project.Project#getModels <em>Models</em>}</li>
 *   <li>{@link org.mudlark.model.project.Project#getHistory <em>History</em>}</li>
 *   <li>{@link org.mudlark.model.project.Project#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.mudlark.model.project.Project#getCorrelations <em>Correlations</em>}</li>
 *   <li>{@link org.mudlark.model.project.Project#getClassStyles <em>Class Styles</em>}</li>
 *   <li>{@link org.mudlark.model.project.Project#getHorizons <em>Horizons</em>}</li>
 * </ul>
 *
 * @see org.mudlark.model.project.ProjectPackage#getProject()
 * @model
 * @generated
 */
public interface Project extends EObject {
	/**
	 * Returns the value of the '<em><b>Wells</b></em>' containment reference list.
	 * The list contents are of type {@link org.mudlark.model.project.Well}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Wells</em>' containment reference list.
	 * @see org.mudlark.model.project.ProjectPackage#getProject_Wells()
	 * @model containment="true"
	 * @generated
	 */
	EList<Well> getWells();

	/**
	 * Returns the value of the '<em><b>Surveys</b></em>' containment reference list.
	 * The list contents are of type {@link org.mudlark.model.project.Survey}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Surveys</em>' containment reference list.
	 * @see org.mudlark.model.project.ProjectPackage#getProject_Surveys()
	 * @model containment="true"
	 * @generated
	 */
	EList<Survey> getSurveys();

	/**
	 * Returns the value of the '<em><b>Models</b></em>' containment reference list.
	 * The list contents are of type {@link org.mudlark.model.project.StoredModel}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Models</em>' containment reference list.
	 * @see org.mudlark.model.project.ProjectPackage#getProject_Models()
	 * @model containment="true"
	 * @generated
	 */
	EList<StoredModel> getModels();

	/**
	 * Returns the value of the '<em><b>History</b></em>' containment reference list.
	 * The list contents are of type {@link org.mudlark.model.project.Run}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>History</em>' containment reference list.
	 * @see org.mudlark.model.project.ProjectPackage#getProject_History()
	 * @model containment="true"
	 * @generated
	 */
	EList<Run> getHistory();

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.mudlark.model.project.ZoneSetting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Interpretation parameters for every well that has none of its own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.mudlark.model.project.ProjectPackage#getProject_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<ZoneSetting> getParameters();

	/**
	 * Returns the value of the '<em><b>Correlations</b></em>' containment reference list.
	 * The list contents are of type {@link org.mudlark.model.project.SavedCorrelation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Correlations</em>' containment reference list.
	 * @see org.mudlark.model.project.ProjectPackage#getProject_Correlations()
	 * @model containment="true"
	 * @generated
	 */
	EList<SavedCorrelation> getCorrelations();

	/**
	 * Returns the value of the '<em><b>Class Styles</b></em>' containment reference list.
	 * The list contents are of type {@link org.mudlark.model.project.ClassStyle}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Class Styles</em>' containment reference list.
	 * @see org.mudlark.model.project.ProjectPackage#getProject_ClassStyles()
	 * @model containment="true"
	 * @generated
	 */
	EList<ClassStyle> getClassStyles();

	/**
	 * Returns the value of the '<em><b>Horizons</b></em>' containment reference list.
	 * The list contents are of type {@link org.mudlark.model.project.Horizon}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Horizons</em>' containment reference list.
	 * @see org.mudlark.model.project.ProjectPackage#getProject_Horizons()
	 * @model containment="true"
	 * @generated
	 */
	EList<Horizon> getHorizons();

} // Project
