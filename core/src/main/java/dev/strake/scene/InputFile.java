package dev.strake.scene;

import java.io.Serializable;

/** A file that a scene was read from, and the checksum of its bytes as stored. */
public record InputFile(String path, long bytes, String sha256) implements Serializable {}
