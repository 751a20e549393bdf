package kpc.format.kp;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import kpc.lang.check.TableSource;
import kpc.lang.syntax.Statement;
import kpc.model.KpcException;
import kpc.table.ItemTable;
import kpc.table.TableFiles;
import kpc.text.Input;
import kpc.text.ReadLog;
import org.jspecify.annotations.Nullable;

/**
 * Opens the file that {@code table from} names, or the table that is itself the model.
 *
 * @param own the model's own input, if that is a table
 * @param sheet the sheet of that table
 */
public record TableOpener(@Nullable Input own, @Nullable String sheet) implements TableSource {
  /** For a model that is no table itself. */
  public static final TableOpener NAMED_FILES = new TableOpener(null, null);

  @Override
  public ItemTable open(
      Statement.Data statement, Set<String> sure, Set<String> perhaps, ReadLog log) {
    if (!(statement instanceof Statement.TableFrom from)) {
      return TableFiles.read(Objects.requireNonNull(own), sheet, sure, perhaps, log);
    }
    Optional<Path> folder = from.span().source().folder();
    if (folder.isEmpty()) {
      throw new KpcException(
          "a model that is given as text cannot read files",
          "write the table in place, between 'table' and 'end'");
    }
    try {
      Path file = folder.get().resolve(from.file());
      log.opened(file);
      return TableFiles.read(Input.of(file), from.sheet(), sure, perhaps, log);
    } catch (InvalidPathException e) {
      throw new KpcException("this is not a possible file name here", "rename the file");
    }
  }
}
