package org.kerrline.study.slurm;

import java.io.IOException;

/** Slurm is missing or has refused. The message is whole sentences. */
public final class SlurmException extends IOException {
    private static final long serialVersionUID = 1;

    SlurmException(String message) {
        super(message);
    }
}
