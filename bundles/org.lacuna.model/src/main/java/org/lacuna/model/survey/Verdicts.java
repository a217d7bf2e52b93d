package org.lacuna.model.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Rounds;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.terms.Terms;

/** Decides the normality of cases that a journal lacks, and records each verdict as it comes. */
final class Verdicts {
  private static final int CLUSTER_ROUND = 1024;

  private final Settings settings;
  private final Journal journal;
  private final Progress progress;
  private final Consumer<String> notes;
  private final Set<String> told = new HashSet<>();
  private int done;
  private int total;

  Verdicts(Settings settings, Journal journal, Progress progress, Consumer<String> notes) {
    this.settings = settings;
    this.journal = journal;
    this.progress = progress;
    this.notes = notes;
  }

  <T> void decide(List<T> cases, Function<T, String> name, Function<T, Terms> terms) {
    List<T> distinct = cases.stream().distinct().toList();
    List<T> open = distinct.stream().filter(c -> journal.verdict(name.apply(c)).isEmpty()).toList();
    total = distinct.size();
    done = total - open.size();
    progress.phase("Deciding normality");
    try (Run run = settings.resources().start(progress)) {
      List<String> names = open.stream().map(name).toList();
      IntFunction<OpenCase> prepared = i -> prepare(names.get(i), terms.apply(open.get(i)), run);
      if (run.isLocal()) {
        run.forEach(
            names.size(),
            i -> record(names.get(i), prepared.apply(i).isNormal(Rounds.millis(run), notes, run)));
      } else {
        decideOnCluster(names, prepared, run);
      }
    }
  }

  private void decideOnCluster(List<String> names, IntFunction<OpenCase> prepared, Run run) {
    String journalPath = journal.file().toAbsolutePath().toString();
    for (int from = 0; from < names.size(); from += CLUSTER_ROUND) {
      List<OpenCase> round = new ArrayList<>();
      for (int i = from; i < Math.min(names.size(), from + CLUSTER_ROUND); i++) {
        round.add(prepared.apply(i));
      }
      List<OpenCases.Verdict> verdicts =
          run.distribute(new OpenCases(round, journalPath, Rounds.millis(run)));
      for (int i = 0; i < round.size(); i++) {
        verdicts.get(i).notes().stream().filter(told::add).forEach(notes);
        record(names.get(from + i), verdicts.get(i).normal());
      }
    }
  }

  private OpenCase prepare(String name, Terms terms, Run run) {
    return new OpenCase(
        CompiledModel.cone(terms.matrix(run.local()), settings.symmetry()),
        settings.symmetry(),
        journal.folderOf(name).toAbsolutePath().toString());
  }

  private synchronized void record(String name, boolean normal) {
    journal.record(name, normal);
    done++;
    progress.advance(done, total);
  }
}
