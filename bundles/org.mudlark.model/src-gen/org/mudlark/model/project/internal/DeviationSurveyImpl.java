/**
 */
package org.mudlark.model.project.internal;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.mudlark.model.Values;

import org.mudlark.model.project.DeviationSurvey;
import org.mudlark.model.project.ProjectPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Deviation Survey</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.mudlark.model.project.internal.DeviationSurveyImpl#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.DeviationSurveyImpl#getInclination <em>Inclination</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.DeviationSurveyImpl#getAzimuth <em>Azimuth</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.DeviationSurveyImpl#getVerticalDepth <em>Vertical Depth</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.DeviationSurveyImpl#getX <em>X</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.DeviationSurveyImpl#getY <em>Y</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DeviationSurveyImpl extends MinimalEObjectImpl.Container implements DeviationSurvey {
	/**
	 * The default value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Values DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected Values depth = DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getInclination() <em>Inclination</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInclination()
	 * @generated
	 * @ordered
	 */
	protected static final Values INCLINATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInclination() <em>Inclination</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInclination()
	 * @generated
	 * @ordered
	 */
	protected Values inclination = INCLINATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getAzimuth() <em>Azimuth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAzimuth()
	 * @generated
	 * @ordered
	 */
	protected static final Values AZIMUTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAzimuth() <em>Azimuth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAzimuth()
	 * @generated
	 * @ordered
	 */
	protected Values azimuth = AZIMUTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getVerticalDepth() <em>Vertical Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerticalDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Values VERTICAL_DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVerticalDepth() <em>Vertical Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerticalDepth()
	 * @generated
	 * @ordered
	 */
	protected Values verticalDepth = VERTICAL_DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final Values X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected Values x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final Values Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected Values y = Y_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DeviationSurveyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.DEVIATION_SURVEY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Values getDepth() {
		return depth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDepth(Values newDepth) {
		Values oldDepth = depth;
		depth = newDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.DEVIATION_SURVEY__DEPTH, oldDepth, depth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Values getInclination() {
		return inclination;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInclination(Values newInclination) {
		Values oldInclination = inclination;
		inclination = newInclination;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.DEVIATION_SURVEY__INCLINATION, oldInclination, inclination));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Values getAzimuth() {
		return azimuth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAzimuth(Values newAzimuth) {
		Values oldAzimuth = azimuth;
		azimuth = newAzimuth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.DEVIATION_SURVEY__AZIMUTH, oldAzimuth, azimuth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Values getVerticalDepth() {
		return verticalDepth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVerticalDepth(Values newVerticalDepth) {
		Values oldVerticalDepth = verticalDepth;
		verticalDepth = newVerticalDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.DEVIATION_SURVEY__VERTICAL_DEPTH, oldVerticalDepth, verticalDepth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Values getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(Values newX) {
		Values oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.DEVIATION_SURVEY__X, oldX, x));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Values getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(Values newY) {
		Values oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.DEVIATION_SURVEY__Y, oldY, y));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.DEVIATION_SURVEY__DEPTH:
				return getDepth();
			case ProjectPackage.DEVIATION_SURVEY__INCLINATION:
				return getInclination();
			case ProjectPackage.DEVIATION_SURVEY__AZIMUTH:
				return getAzimuth();
			case ProjectPackage.DEVIATION_SURVEY__VERTICAL_DEPTH:
				return getVerticalDepth();
			case ProjectPackage.DEVIATION_SURVEY__X:
				return getX();
			case ProjectPackage.DEVIATION_SURVEY__Y:
				return getY();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ProjectPackage.DEVIATION_SURVEY__DEPTH:
				setDepth((Values)newValue);
				return;
			case ProjectPackage.DEVIATION_SURVEY__INCLINATION:
				setInclination((Values)newValue);
				return;
			case ProjectPackage.DEVIATION_SURVEY__AZIMUTH:
				setAzimuth((Values)newValue);
				return;
			case ProjectPackage.DEVIATION_SURVEY__VERTICAL_DEPTH:
				setVerticalDepth((Values)newValue);
				return;
			case ProjectPackage.DEVIATION_SURVEY__X:
				setX((Values)newValue);
				return;
			case ProjectPackage.DEVIATION_SURVEY__Y:
				setY((Values)newValue);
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
			case ProjectPackage.DEVIATION_SURVEY__DEPTH:
				setDepth(DEPTH_EDEFAULT);
				return;
			case ProjectPackage.DEVIATION_SURVEY__INCLINATION:
				setInclination(INCLINATION_EDEFAULT);
				return;
			case ProjectPackage.DEVIATION_SURVEY__AZIMUTH:
				setAzimuth(AZIMUTH_EDEFAULT);
				return;
			case ProjectPackage.DEVIATION_SURVEY__VERTICAL_DEPTH:
				setVerticalDepth(VERTICAL_DEPTH_EDEFAULT);
				return;
			case ProjectPackage.DEVIATION_SURVEY__X:
				setX(X_EDEFAULT);
				return;
			case ProjectPackage.DEVIATION_SURVEY__Y:
				setY(Y_EDEFAULT);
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
			case ProjectPackage.DEVIATION_SURVEY__DEPTH:
				return DEPTH_EDEFAULT == null ? depth != null : !DEPTH_EDEFAULT.equals(depth);
			case ProjectPackage.DEVIATION_SURVEY__INCLINATION:
				return INCLINATION_EDEFAULT == null ? inclination != null : !INCLINATION_EDEFAULT.equals(inclination);
			case ProjectPackage.DEVIATION_SURVEY__AZIMUTH:
				return AZIMUTH_EDEFAULT == null ? azimuth != null : !AZIMUTH_EDEFAULT.equals(azimuth);
			case ProjectPackage.DEVIATION_SURVEY__VERTICAL_DEPTH:
				return VERTICAL_DEPTH_EDEFAULT == null ? verticalDepth != null : !VERTICAL_DEPTH_EDEFAULT.equals(verticalDepth);
			case ProjectPackage.DEVIATION_SURVEY__X:
				return X_EDEFAULT == null ? x != null : !X_EDEFAULT.equals(x);
			case ProjectPackage.DEVIATION_SURVEY__Y:
				return Y_EDEFAULT == null ? y != null : !Y_EDEFAULT.equals(y);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (depth: ");
		result.append(depth);
		result.append(", inclination: ");
		result.append(inclination);
		result.append(", azimuth: ");
		result.append(azimuth);
		result.append(", verticalDepth: ");
		result.append(verticalDepth);
		result.append(", x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(')');
		return result.toString();
	}

} //DeviationSurveyImpl
