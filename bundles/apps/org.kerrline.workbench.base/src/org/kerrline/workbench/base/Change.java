package org.kerrline.workbench.base;

/** What happened in the workspace. All but the first and last concern one document. */
public enum Change {
    /** Another document is in front, or none is. */
    ACTIVE,
    /** The link, its file or its need of saving. */
    EDIT,
    /** The problems and the plan have caught up with the link. */
    CHECK,
    /** So has the budget, mostly sooner. */
    BUDGET,
    SELECTION,
    /** A run started, went on or ended, or what is shown of it changed. */
    RESULT,
    /** The cursor, the picked channel, or the verdict of a study. */
    CURSOR,
    /** The theme, the fiber library or the plug-ins. */
    ENVIRONMENT
}
