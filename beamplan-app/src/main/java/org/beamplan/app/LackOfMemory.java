package org.beamplan.app;

/** Memory that ran out, which is no fault of the input's or the program's. */
public final class LackOfMemory {
    private LackOfMemory() {}

    public static String advice() {
        return "Out of memory. Give Java more, as in JAVA_OPTS=-Xmx2g, use fewer threads, or shrink the problem.";
    }

    /** Thread pools and class initialisers wrap the error in others. */
    public static boolean caused(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
        }
        return false;
    }
}
