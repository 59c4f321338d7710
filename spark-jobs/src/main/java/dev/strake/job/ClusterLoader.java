package dev.strake.job;

import dev.strake.io.InputException;
import dev.strake.scene.file.PartFile;
import dev.strake.scene.file.SceneReader;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and repairs a scene's files on the executors, when there are many of them. */
public record ClusterLoader(Cluster cluster) implements SceneReader.Loader {
  // The driver has read fewer than this before executors have started.
  private static final int FEWEST_FILES = 8;

  /** A file, and its size where the driver looks. */
  private record Request(PartFile file, long bytes) implements Serializable {}

  /** Empty if the executor could not use the file. */
  private record Answer(PartFile.@Nullable Loaded loaded) implements Serializable {}

  @Override
  public List<PartFile.Loaded> load(List<PartFile> files) throws IOException {
    if (cluster.isLocal() || files.size() < FEWEST_FILES) {
      return LOCAL.load(files);
    }
    List<Request> requests = new ArrayList<>();
    for (PartFile file : files) {
      requests.add(new Request(file, localSize(file)));
    }
    List<Answer> answers = cluster.map("Reading files", requests, ClusterLoader::answer);

    // These are faulty or on the driver's disk alone. It finds out which, and names the first
    // fault.
    List<PartFile> left = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      if (answers.get(i).loaded() == null) {
        left.add(files.get(i));
      }
    }
    Iterator<PartFile.Loaded> here = LOCAL.load(left).iterator();
    return answers.stream().map(a -> a.loaded() == null ? here.next() : a.loaded()).toList();
  }

  private static Answer answer(Request request) {
    try {
      return new Answer(localSize(request.file) == request.bytes ? request.file.load() : null);
    } catch (InputException e) {
      return new Answer(null);
    }
  }

  /** A local path may name another file on another machine; a URI cannot. */
  private static long localSize(PartFile file) {
    return file.file().localFile().map(path -> path.toFile().length()).orElse(-1L);
  }
}
