package org.beamplan.layout.internal.cover;

import org.jspecify.annotations.Nullable;

/**
 * What a search has learnt of a patch, from which a search for a like task can go on.
 *
 * @param share the patch's price over its likely dwell
 * @param parts the same for its quarters, if it was split; null where nothing was required
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Prices(float share, @Nullable Prices[] parts) {}
