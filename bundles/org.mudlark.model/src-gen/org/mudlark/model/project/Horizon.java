/**
 */
package org.mudlark.model.project;

import org.eclipse.emf.ecore.EObject;

import org.mudlark.model.Values;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Horizon</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An interpreted surface, as picks. They have line numbers, map coordinates or both; what they lack is null.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.mudlark.model.project.Horizon#getName <em>Name</em>}</li>
 *   <li>{@link org.mudlark.model.project.Horizon#getSource <em>Source</em>}</li>
 *   <li>{@link org.mudlark.model.project.Horizon#getRun <em>Run</em>}</li>
 *   <li>{@link org.mudlark.model.project.Horizon#getInline <em>Inline</em>}</li>
 *   <li>{@link org.mudlark.model.project.Horizon#getCrossline <em>Crossline</em>}</li>
 *   <li>{@link org.mudlark.model.project.Horizon#getX <em>X</em>}</li>
 *   <li>{@link org.mudlark.model.project.Horizon#getY <em>Y</em>}</li>
 *   <li>{@link org.mudlark.model.project.Horizon#getZ <em>Z</em>}</li>
 *   <li>{@link org.mudlark.model.project.Horizon#getUnit <em>Unit</em>}</li>
 * </ul>
 *
 * @see org.mudlark.model.project.ProjectPackage#getHorizon()
 * @model
 * @generated
 */
public interface Horizon extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The file that it was read from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_Source()
	 * @model default=""
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of the run that added it to the project, or 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run</em>' attribute.
	 * @see #setRun(int)
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_Run()
	 * @model
	 * @generated
	 */
	int getRun();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getRun <em>Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Run</em>' attribute.
	 * @see #getRun()
	 * @generated
	 */
	void setRun(int value);

	/**
	 * Returns the value of the '<em><b>Inline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inline</em>' attribute.
	 * @see #setInline(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_Inline()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getInline();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getInline <em>Inline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inline</em>' attribute.
	 * @see #getInline()
	 * @generated
	 */
	void setInline(Values value);

	/**
	 * Returns the value of the '<em><b>Crossline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Crossline</em>' attribute.
	 * @see #setCrossline(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_Crossline()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getCrossline();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getCrossline <em>Crossline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Crossline</em>' attribute.
	 * @see #getCrossline()
	 * @generated
	 */
	void setCrossline(Values value);

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_X()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getX();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getX <em>X</em>}' attribute.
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
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_Y()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getY();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Values value);

	/**
	 * Returns the value of the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Positive downward.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Z</em>' attribute.
	 * @see #setZ(Values)
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_Z()
	 * @model dataType="org.mudlark.model.project.Values"
	 * @generated
	 */
	Values getZ();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getZ <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z</em>' attribute.
	 * @see #getZ()
	 * @generated
	 */
	void setZ(Values value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of z: ms of two-way time, m or ft; empty when the source does not say.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.mudlark.model.project.ProjectPackage#getHorizon_Unit()
	 * @model default=""
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.mudlark.model.project.Horizon#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

} // Horizon
