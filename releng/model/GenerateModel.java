import java.nio.file.Path;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator in a plain JVM. Arguments: the genmodel, and the folder in which to write src-gen. */
public final class GenerateModel {
    private GenerateModel() {}

    public static void main(String[] args) {
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        GenModel model = (GenModel)
                resources.getResource(uri(args[0]), true).getContents().get(0);
        EcorePlugin.getPlatformResourceMap()
                .put(model.getModelPluginID(), uri(args[1]).appendSegment(""));
        model.reconcile();
        model.setCanGenerate(true);

        Generator generator = new Generator();
        generator.setInput(model);
        // Generating from the package down leaves the hand-written manifest and plugin.xml alone.
        Diagnostic outcome = generator.generate(
                model.getGenPackages().get(0), GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(outcome.toString());
        }
    }

    private static URI uri(String path) {
        return URI.createFileURI(Path.of(path).toAbsolutePath().normalize().toString());
    }
}
