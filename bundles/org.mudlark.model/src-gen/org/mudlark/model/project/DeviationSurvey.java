/**
 */
package org.mudlark.model.project;

import org.eclipse.emf.ecore.EObject;

import org.mudlark.model.Values;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Deviation Survey</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The well path: angles in degrees at each station, or else positions.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.mudlark.model.project.DeviationSurvey#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.mudlark.model.project.DeviationSurvey#getInclination <em>Inclination</em>}</li>
 *   <li>{@link org.mudlark.model.project.DeviationSurvey#getAzimuth <em>Azimuth</em>}</li>
 *   <li>{@link org.mudlark.model.project.DeviationSurvey#getVerticalDepth <em>Vertical Depth</em>}</li>
 *   <li>{@link org.mudlark.model.project.DeviationSurvey#getX <em>X</em>}</li>
 *   <li>{@link org.mudlark.model.project.DeviationSurvey#getY <em>Y</em>}</li>
 * </ul>
 *
 * @see org.mudlark.model.project.ProjectPackage#getDeviationSurvey()
 * @model
 * @generated
 */
public interface DeviationSurvey extends EObject {
	/**
	 * Returns the value of the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Depth</em>' attribute.
	 * @see #setDepth(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getDeviationSurvey_Depth()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getDepth();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.DeviationSurvey#getDepth <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Depth</em>' attribute.
	 * @see #getDepth()
	 * @generated
	 */
	void setDepth(Values value);

	/**
	 * Returns the value of the '<em><b>Inclination</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inclination</em>' attribute.
	 * @see #setInclination(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getDeviationSurvey_Inclination()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getInclination();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.DeviationSurvey#getInclination <em>Inclination</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inclination</em>' attribute.
	 * @see #getInclination()
	 * @generated
	 */
	void setInclination(Values value);

	/**
	 * Returns the value of the '<em><b>Azimuth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Azimuth</em>' attribute.
	 * @see #setAzimuth(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getDeviationSurvey_Azimuth()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getAzimuth();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.DeviationSurvey#getAzimuth <em>Azimuth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Azimuth</em>' attribute.
	 * @see #getAzimuth()
	 * @generated
	 */
	void setAzimuth(Values value);

	/**
	 * Returns the value of the '<em><b>Vertical Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Below the depth reference, in depthUnit; null when only angles are known.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vertical Depth</em>' attribute.
	 * @see #setVerticalDepth(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getDeviationSurvey_VerticalDepth()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getVerticalDepth();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.DeviationSurvey#getVerticalDepth <em>Vertical Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vertical Depth</em>' attribute.
	 * @see #getVerticalDepth()
	 * @generated
	 */
	void setVerticalDepth(Values value);

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Map coordinates, or null.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getDeviationSurvey_X()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getX();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.DeviationSurvey#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Values value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getDeviationSurvey_Y()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getY();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.DeviationSurvey#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Values value);

} // DeviationSurvey
