/** Reads Beamplan's scenario files. */
module org.beamplan.files {
    requires transitive org.beamplan.core;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    exports org.beamplan.files;
}
