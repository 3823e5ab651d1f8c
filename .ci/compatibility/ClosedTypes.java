import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What japicmp lets pass: a change to the constants of an enum or the subtypes of a sealed type, which breaks a user's
 * switch, and a package that is no longer exported. Takes the release's folder and this build's.
 */
final class ClosedTypes {
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Map<String, String> released = promises(Path.of(args[0]));
        Map<String, String> built = promises(Path.of(args[1]));
        List<String> broken = released.keySet().stream()
                .filter(name -> !released.get(name).equals(built.get(name)))
                .toList();
        for (String name : broken) {
            System.err.println(name + " was " + released.get(name) + ", and is " + built.getOrDefault(name, "not"));
        }
        System.out.println("types: " + (released.size() - broken.size()) + " passed, " + broken.size() + " failed");
        System.exit(broken.isEmpty() && !released.isEmpty() ? 0 : 1);
    }

    private static Map<String, String> promises(Path checkout) throws IOException, ClassNotFoundException {
        Map<String, String> promises = new TreeMap<>();
        URL[] program = {
            checkout.resolve("beamplan-app/target/beamplan.jar").toUri().toURL()
        };
        ModuleFinder libraries = ModuleFinder.of(
                checkout.resolve("beamplan-core/target/classes"), checkout.resolve("beamplan-files/target/classes"));
        try (URLClassLoader loader = new URLClassLoader(program, null)) {
            for (ModuleReference library : libraries.findAll()) {
                List<String> packages = library.descriptor().exports().stream()
                        .filter(exports -> !exports.isQualified())
                        .map(ModuleDescriptor.Exports::source)
                        .toList();
                packages.forEach(name ->
                        promises.put(name, "exported by " + library.descriptor().name()));
                for (String name : classNames(library)) {
                    Class<?> type = loader.loadClass(name);
                    if (packages.contains(type.getPackageName()) && Modifier.isPublic(type.getModifiers())) {
                        promises.put(name, cases(type));
                    }
                }
            }
        }
        return promises;
    }

    private static List<String> classNames(ModuleReference library) throws IOException {
        try (ModuleReader reader = library.open()) {
            return reader.list()
                    .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
                    .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
        }
    }

    private static String cases(Class<?> type) {
        if (type.isEnum()) {
            return "an enum of "
                    + Arrays.stream(type.getEnumConstants())
                            .map(constant -> ((Enum<?>) constant).name())
                            .toList();
        }
        if (type.isSealed()) {
            return "sealed to "
                    + Arrays.stream(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted()
                            .toList();
        }
        return "neither an enum nor sealed";
    }
}
