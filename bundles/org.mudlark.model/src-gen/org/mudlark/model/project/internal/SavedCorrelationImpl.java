/**
 */
package org.mudlark.model.project.internal;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.ProjectPackage;
import org.mudlark.model.project.SavedCorrelation;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Saved Correlation</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.mudlark.model.project.internal.SavedCorrelationImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.SavedCorrelationImpl#getWells <em>Wells</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.SavedCorrelationImpl#getTemplate <em>Template</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.SavedCorrelationImpl#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.SavedCorrelationImpl#getFlatten <em>Flatten</em>}</li>
 *   <li>{@link org.mudlark.model.project.internal.SavedCorrelationImpl#getLevel <em>Level</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SavedCorrelationImpl extends MinimalEObjectImpl.Container implements SavedCorrelation {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The cached value of the '{@link #getWells() <em>Wells</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWells()
	 * @generated
	 * @ordered
	 */
	protected EList<String> wells;

	/**
	 * The default value of the '{@link #getTemplate() <em>Template</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemplate()
	 * @generated
	 * @ordered
	 */
	protected static final String TEMPLATE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getTemplate() <em>Template</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemplate()
	 * @generated
	 * @ordered
	 */
	protected String template = TEMPLATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected static final DepthReference DEPTH_EDEFAULT = DepthReference.MD;

	/**
	 * The cached value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected DepthReference depth = DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlatten() <em>Flatten</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlatten()
	 * @generated
	 * @ordered
	 */
	protected static final String FLATTEN_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getFlatten() <em>Flatten</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlatten()
	 * @generated
	 * @ordered
	 */
	protected String flatten = FLATTEN_EDEFAULT;

	/**
	 * The default value of the '{@link #getLevel() <em>Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevel()
	 * @generated
	 * @ordered
	 */
	protected static final String LEVEL_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getLevel() <em>Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevel()
	 * @generated
	 * @ordered
	 */
	protected String level = LEVEL_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SavedCorrelationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.SAVED_CORRELATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SAVED_CORRELATION__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getWells() {
		if (wells == null) {
			wells = new EDataTypeEList<String>(String.class, this, ProjectPackage.SAVED_CORRELATION__WELLS);
		}
		return wells;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTemplate() {
		return template;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTemplate(String newTemplate) {
		String oldTemplate = template;
		template = newTemplate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SAVED_CORRELATION__TEMPLATE, oldTemplate, template));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DepthReference getDepth() {
		return depth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDepth(DepthReference newDepth) {
		DepthReference oldDepth = depth;
		depth = newDepth == null ? DEPTH_EDEFAULT : newDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SAVED_CORRELATION__DEPTH, oldDepth, depth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFlatten() {
		return flatten;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlatten(String newFlatten) {
		String oldFlatten = flatten;
		flatten = newFlatten;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SAVED_CORRELATION__FLATTEN, oldFlatten, flatten));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLevel() {
		return level;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLevel(String newLevel) {
		String oldLevel = level;
		level = newLevel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SAVED_CORRELATION__LEVEL, oldLevel, level));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.SAVED_CORRELATION__NAME:
				return getName();
			case ProjectPackage.SAVED_CORRELATION__WELLS:
				return getWells();
			case ProjectPackage.SAVED_CORRELATION__TEMPLATE:
				return getTemplate();
			case ProjectPackage.SAVED_CORRELATION__DEPTH:
				return getDepth();
			case ProjectPackage.SAVED_CORRELATION__FLATTEN:
				return getFlatten();
			case ProjectPackage.SAVED_CORRELATION__LEVEL:
				return getLevel();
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
			case ProjectPackage.SAVED_CORRELATION__NAME:
				setName((String)newValue);
				return;
			case ProjectPackage.SAVED_CORRELATION__WELLS:
				getWells().clear();
				getWells().addAll((Collection<? extends String>)newValue);
				return;
			case ProjectPackage.SAVED_CORRELATION__TEMPLATE:
				setTemplate((String)newValue);
				return;
			case ProjectPackage.SAVED_CORRELATION__DEPTH:
				setDepth((DepthReference)newValue);
				return;
			case ProjectPackage.SAVED_CORRELATION__FLATTEN:
				setFlatten((String)newValue);
				return;
			case ProjectPackage.SAVED_CORRELATION__LEVEL:
				setLevel((String)newValue);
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
			case ProjectPackage.SAVED_CORRELATION__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ProjectPackage.SAVED_CORRELATION__WELLS:
				getWells().clear();
				return;
			case ProjectPackage.SAVED_CORRELATION__TEMPLATE:
				setTemplate(TEMPLATE_EDEFAULT);
				return;
			case ProjectPackage.SAVED_CORRELATION__DEPTH:
				setDepth(DEPTH_EDEFAULT);
				return;
			case ProjectPackage.SAVED_CORRELATION__FLATTEN:
				setFlatten(FLATTEN_EDEFAULT);
				return;
			case ProjectPackage.SAVED_CORRELATION__LEVEL:
				setLevel(LEVEL_EDEFAULT);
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
			case ProjectPackage.SAVED_CORRELATION__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ProjectPackage.SAVED_CORRELATION__WELLS:
				return wells != null && !wells.isEmpty();
			case ProjectPackage.SAVED_CORRELATION__TEMPLATE:
				return TEMPLATE_EDEFAULT == null ? template != null : !TEMPLATE_EDEFAULT.equals(template);
			case ProjectPackage.SAVED_CORRELATION__DEPTH:
				return depth != DEPTH_EDEFAULT;
			case ProjectPackage.SAVED_CORRELATION__FLATTEN:
				return FLATTEN_EDEFAULT == null ? flatten != null : !FLATTEN_EDEFAULT.equals(flatten);
			case ProjectPackage.SAVED_CORRELATION__LEVEL:
				return LEVEL_EDEFAULT == null ? level != null : !LEVEL_EDEFAULT.equals(level);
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
		result.append(" (name: ");
		result.append(name);
		result.append(", wells: ");
		result.append(wells);
		result.append(", template: ");
		result.append(template);
		result.append(", depth: ");
		result.append(depth);
		result.append(", flatten: ");
		result.append(flatten);
		result.append(", level: ");
		result.append(level);
		result.append(')');
		return result.toString();
	}

} //SavedCorrelationImpl
