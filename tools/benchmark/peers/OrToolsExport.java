import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Writes an MCKP as an LP file with the model builder of OR-Tools. */
public final class OrToolsExport {
  private OrToolsExport() {}

  public static void main(String[] args) throws IOException {
    Loader.loadNativeLibraries();
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    double[] sizes = numbers(lines.get(0));
    int size = (int) sizes[1];
    ModelBuilder model = new ModelBuilder();
    Variable[] x = new Variable[(int) sizes[0] * size];
    Arrays.setAll(x, item -> model.newBoolVar("x" + item));
    model.maximize(LinearExpr.weightedSum(x, numbers(lines.get(1))));
    model.addLessOrEqual(LinearExpr.weightedSum(x, numbers(lines.get(2))), sizes[2]);
    for (int first = 0; first < x.length; first += size) {
      model.addEquality(LinearExpr.sum(Arrays.copyOfRange(x, first, first + size)), 1);
    }
    Files.writeString(Path.of(args[1]), model.exportToLpString(false));
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
