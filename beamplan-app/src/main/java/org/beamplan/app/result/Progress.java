package org.beamplan.app.result;

import java.util.function.DoubleConsumer;

/** Is told what long work is doing. */
public interface Progress {
    Progress NONE = stage -> share -> {};

    /** Starts a stage. What it returns is told, on any thread, the share of that stage that is done, from 0 to 1. */
    DoubleConsumer begin(String stage);
}
