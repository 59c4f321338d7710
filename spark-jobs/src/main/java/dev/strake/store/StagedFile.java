package dev.strake.store;

import dev.strake.io.Location;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.UUID;

/**
 * A file or folder of a result that is being written. A file appears only when its stream is closed
 * with no failed write, so tasks that die, or that run twice at once, leave no half of one.
 *
 * @param claim the file whose presence gives this run the right to write
 * @param drafts the folder of files that are still open
 */
record StagedFile(Place place, Place claim, Place drafts) implements Location {
  @Override
  public String name() {
    return place.name();
  }

  @Override
  public Location parent() {
    return new StagedFile(place.parent(), claim, drafts);
  }

  @Override
  public Location resolve(String path) {
    return new StagedFile(place.child(path), claim, drafts);
  }

  @Override
  public boolean exists() throws IOException {
    return place.exists();
  }

  @Override
  public boolean isFolder() throws IOException {
    return place.isFolder();
  }

  @Override
  public List<Location> list() throws IOException {
    return place.children().stream().map(child -> resolve(child.name())).toList();
  }

  @Override
  public long size() throws IOException {
    return place.size();
  }

  @Override
  public InputStream open(long offset) throws IOException {
    return place.open(offset);
  }

  @Override
  public OutputStream create() throws IOException {
    if (!claim.exists()) {
      throw new IOException(
          "this machine does not see the run's files in "
              + claim.parent()
              + ": either the folder is not on storage that all machines share, or another run"
              + " has taken it over");
    }
    return new Draft(drafts.child(UUID.randomUUID().toString()), place);
  }

  @Override
  public String toString() {
    return place.toString();
  }

  private static final class Draft extends FilterOutputStream {
    private final Place draft;
    private final Place target;
    private boolean failed;
    private boolean closed;

    Draft(Place draft, Place target) throws IOException {
      super(draft.create());
      this.draft = draft;
      this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException | RuntimeException e) {
        failed = true;
        throw e;
      }
    }

    @Override
    public void close() throws IOException {
      if (closed) {
        return;
      }
      closed = true;
      out.close();
      if (failed) {
        draft.delete();
        throw new IOException("a write to " + target + " failed");
      }
      target.parent().makeFolder();
      draft.moveTo(target);
    }
  }
}
