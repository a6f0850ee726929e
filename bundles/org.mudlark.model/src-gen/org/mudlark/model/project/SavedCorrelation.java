/**
 */
package org.mudlark.model.project;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Saved Correlation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Wells side by side, as the user arranged them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.mudlark.model.project.SavedCorrelation#getName <em>Name</em>}</li>
 *   <li>{@link org.mudlark.model.project.SavedCorrelation#getWells <em>Wells</em>}</li>
 *   <li>{@link org.mudlark.model.project.SavedCorrelation#getTemplate <em>Template</em>}</li>
 *   <li>{@link org.mudlark.model.project.SavedCorrelation#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.mudlark.model.project.SavedCorrelation#getFlatten <em>Flatten</em>}</li>
 *   <li>{@link org.mudlark.model.project.SavedCorrelation#getLevel <em>Level</em>}</li>
 * </ul>
 *
 * @see org.mudlark.model.project.ProjectPackage#getSavedCorrelation()
 * @model
 * @generated
 */
public interface SavedCorrelation extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.mudlark.model.project.ProjectPackage#getSavedCorrelation_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.SavedCorrelation#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Wells</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Their names, from left to right.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wells</em>' attribute list.
	 * @see org.mudlark.model.project.ProjectPackage#getSavedCorrelation_Wells()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getWells();

	/**
	 * Returns the value of the '<em><b>Template</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In the form of a template file; empty for the usual tracks.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Template</em>' attribute.
	 * @see #setTemplate(String)
	 * @see org.mudlark.model.project.ProjectPackage#getSavedCorrelation_Template()
	 * @model default=""
	 * @generated
	 */
	String getTemplate();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.SavedCorrelation#getTemplate <em>Template</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Template</em>' attribute.
	 * @see #getTemplate()
	 * @generated
	 */
	void setTemplate(String value);

	/**
	 * Returns the value of the '<em><b>Depth</b></em>' attribute.
	 * The literals are from the enumeration {@link org.mudlark.model.project.DepthReference}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the wells are drawn against.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Depth</em>' attribute.
	 * @see org.mudlark.model.project.DepthReference
	 * @see #setDepth(DepthReference)
	 * @see org.mudlark.model.project.ProjectPackage#getSavedCorrelation_Depth()
	 * @model
	 * @generated
	 */
	DepthReference getDepth();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.SavedCorrelation#getDepth <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Depth</em>' attribute.
	 * @see org.mudlark.model.project.DepthReference
	 * @see #getDepth()
	 * @generated
	 */
	void setDepth(DepthReference value);

	/**
	 * Returns the value of the '<em><b>Flatten</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of a top, or a depth below sea level with its unit; empty for neither.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flatten</em>' attribute.
	 * @see #setFlatten(String)
	 * @see org.mudlark.model.project.ProjectPackage#getSavedCorrelation_Flatten()
	 * @model default=""
	 * @generated
	 */
	String getFlatten();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.SavedCorrelation#getFlatten <em>Flatten</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flatten</em>' attribute.
	 * @see #getFlatten()
	 * @generated
	 */
	void setFlatten(String value);

	/**
	 * Returns the value of the '<em><b>Level</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The level of the tops that are joined; the finest where the wells have none of this name.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Level</em>' attribute.
	 * @see #setLevel(String)
	 * @see org.mudlark.model.project.ProjectPackage#getSavedCorrelation_Level()
	 * @model default=""
	 * @generated
	 */
	String getLevel();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.SavedCorrelation#getLevel <em>Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Level</em>' attribute.
	 * @see #getLevel()
	 * @generated
	 */
	void setLevel(String value);

} // SavedCorrelation
