package kpc.presolve;

import java.util.ArrayList;
import java.util.List;
import kpc.model.Model;
import kpc.model.Row;
import kpc.search.IntegerModel;
import kpc.transform.Description;

/** Rows that can never bind. A kp or an mckp keeps its row, since it must have one. */
final class SlackRows implements Pass {
  private static final Description WHY =
      Pass.described(
          "never binds", "A row that holds even if every choice is the worst one for it can go.");

  @Override
  public PassResult apply(IntegerModel program) {
    Model model = program.model();
    List<Row> knapsacks = binding(program, model.knapsacks(), 0);
    List<Row> demands = binding(program, model.demands(), model.knapsacks().size());
    boolean same = knapsacks.size() + demands.size() == program.rows().size();
    return same ? PassResult.NOTHING : Reduction.withRows(WHY, model, knapsacks, demands);
  }

  private static List<Row> binding(IntegerModel program, List<Row> rows, int first) {
    List<Row> binding = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      IntegerModel.Limit limit = program.rows().get(first + row);
      if (program.model().kind().hasOneRow()
          || limit.weights().activity().most() > limit.capacity()) {
        binding.add(rows.get(row));
      }
    }
    return binding;
  }
}
