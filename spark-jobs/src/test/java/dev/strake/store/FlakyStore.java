package dev.strake.store;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * An object store over a local folder: a move is a copy and a delete, folders go file by file, and
 * after a set number of changes it takes no more, as if the writer had died.
 */
public final class FlakyStore extends RawLocalFileSystem {
  private final AtomicInteger changesLeft = new AtomicInteger(Integer.MAX_VALUE);

  static HadoopPlace place(java.nio.file.Path folder) {
    Configuration configuration = new Configuration(false);
    configuration.set("fs.flaky.impl", FlakyStore.class.getName());
    return HadoopPlace.of("flaky:" + folder, new HadoopSettings(configuration));
  }

  static FlakyStore behind(HadoopPlace place) throws IOException {
    return (FlakyStore) new Path(place.uri()).getFileSystem(place.settings().configuration());
  }

  void failAfter(int changes) {
    changesLeft.set(changes);
  }

  /** Mends the store, and says whether it had failed. */
  boolean mend() {
    return changesLeft.getAndSet(Integer.MAX_VALUE) < 0;
  }

  private void change() throws IOException {
    if (changesLeft.decrementAndGet() < 0) {
      throw new IOException("the store is down");
    }
  }

  @Override
  public URI getUri() {
    return URI.create("flaky:///");
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    File file = pathToFile(path);
    return file.exists()
        ? new FileStatus(file.length(), file.isDirectory(), 1, 1, file.lastModified(), path)
        : super.getFileStatus(path);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    change();
    FSDataOutputStream out = super.create(path, overwrite, buffer, copies, block, progress);
    try {
      change();
    } catch (IOException halfWritten) {
      out.close();
      throw halfWritten;
    }
    return out;
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (pathToFile(from).isDirectory()) {
      throw new AssertionError("a folder was renamed on an object store: " + from);
    }
    change();
    Files.copy(pathToFile(from).toPath(), pathToFile(to).toPath());
    return delete(from, false);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (recursive && pathToFile(path).isDirectory()) {
      for (FileStatus entry : listStatus(path)) {
        delete(entry.getPath(), true);
      }
    }
    change();
    return super.delete(path, false);
  }
}
