/**
 */
package org.mudlark.model.project;

import org.eclipse.emf.ecore.EObject;

import org.mudlark.model.Legend;
import org.mudlark.model.Values;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Curve</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One value per index row; NaN where there is none.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.mudlark.model.project.Curve#getName <em>Name</em>}</li>
 *   <li>{@link org.mudlark.model.project.Curve#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.mudlark.model.project.Curve#getDescription <em>Description</em>}</li>
 *   <li>{@link org.mudlark.model.project.Curve#getApiCode <em>Api Code</em>}</li>
 *   <li>{@link org.mudlark.model.project.Curve#getMeaning <em>Meaning</em>}</li>
 *   <li>{@link org.mudlark.model.project.Curve#getValues <em>Values</em>}</li>
 *   <li>{@link org.mudlark.model.project.Curve#getLegend <em>Legend</em>}</li>
 * </ul>
 *
 * @see org.mudlark.model.project.ProjectPackage#getCurve()
 * @model
 * @generated
 */
public interface Curve extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.mudlark.model.project.ProjectPackage#getCurve_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Curve#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.mudlark.model.project.ProjectPackage#getCurve_Unit()
	 * @model default=""
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Curve#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.mudlark.model.project.ProjectPackage#getCurve_Description()
	 * @model default=""
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Curve#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Api Code</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Api Code</em>' attribute.
	 * @see #setApiCode(String)
	 * @see org.mudlark.model.project.ProjectPackage#getCurve_ApiCode()
	 * @model default=""
	 * @generated
	 */
	String getApiCode();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Curve#getApiCode <em>Api Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Api Code</em>' attribute.
	 * @see #getApiCode()
	 * @generated
	 */
	void setApiCode(String value);

	/**
	 * Returns the value of the '<em><b>Meaning</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The key of a meaning that the user gave it. Empty leaves it to the alias table.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Meaning</em>' attribute.
	 * @see #setMeaning(String)
	 * @see org.mudlark.model.project.ProjectPackage#getCurve_Meaning()
	 * @model default=""
	 * @generated
	 */
	String getMeaning();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Curve#getMeaning <em>Meaning</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Meaning</em>' attribute.
	 * @see #getMeaning()
	 * @generated
	 */
	void setMeaning(String value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Values</em>' attribute.
	 * @see #setValues(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getCurve_Values()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getValues();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Curve#getValues <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Values</em>' attribute.
	 * @see #getValues()
	 * @generated
	 */
	void setValues(Values value);

	/**
	 * Returns the value of the '<em><b>Legend</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Names of the codes of a class or text curve; null for a measurement.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Legend</em>' attribute.
	 * @see #setLegend(Legend)
	 * @see org.mudlark.model.project.ProjectPackage#getCurve_Legend()
	 * @model dataType="org.mudlark.model.project.Legend"
	 * @generated
	 */
	Legend getLegend();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Curve#getLegend <em>Legend</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Legend</em>' attribute.
	 * @see #getLegend()
	 * @generated
	 */
	void setLegend(Legend value);

} // Curve
