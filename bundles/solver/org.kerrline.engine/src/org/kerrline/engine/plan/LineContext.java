package org.kerrline.engine.plan;

import org.kerrline.api.source.SourceContext;

/** What Kerrline's own sources may ask besides: the line that their light goes into. */
public interface LineContext extends SourceContext {
    /** If the line has errors, this does not return, and the source is passed over. */
    Stage.Repeat line();
}
