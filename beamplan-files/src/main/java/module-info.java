/** Reads Beamplan's scenario files. */
module org.beamplan.files {
    requires transitive org.beamplan.core;
    requires de.siegmar.fastcsv;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    exports org.beamplan.files;
}
