package kpc.experiment.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import kpc.experiment.store.Job;
import kpc.experiment.store.Measurement;
import kpc.experiment.store.Seconds;
import kpc.format.report.CsvReport;

/** A row for each solve. Scripts rely on these columns, so new ones go at the end. */
final class ResultsCsv {
  private static final String HEADER =
      "set,instance,kind,formulation,solver,repeat,status,seconds,presolve_seconds,objective,bound,gap_percent,time_limit,threads,solver_version,host,job,note\n";

  private ResultsCsv() {}

  static String of(List<Measurement> all) {
    return all.stream().map(ResultsCsv::row).collect(Collectors.joining("", HEADER, ""));
  }

  private static String row(Measurement result) {
    Job job = result.job();
    return CsvReport.line(
        List.of(
            CsvReport.asText(job.subject().set()),
            CsvReport.asText(job.subject().instance()),
            job.subject().kind().toString(),
            job.formulation().toString(),
            CsvReport.asText(job.solver().name()),
            Integer.toString(job.repeat()),
            result.ending().toString(),
            Seconds.of(result.time()).toPlainString(),
            Seconds.of(result.presolveTime()).toPlainString(),
            result.objective().map(BigDecimal::toPlainString).orElse(""),
            result.bound().map(BigDecimal::toPlainString).orElse(""),
            result.gap().isPresent() ? ReportTables.significant(result.gap().getAsDouble()) : "",
            Seconds.of(job.timeLimit()).toPlainString(),
            Integer.toString(job.threads()),
            CsvReport.asText(job.solver().version()),
            CsvReport.asText(result.setup().host()),
            job.id(),
            CsvReport.asText(result.note())));
  }
}
