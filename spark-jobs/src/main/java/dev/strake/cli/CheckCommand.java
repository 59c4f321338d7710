package dev.strake.cli;

import dev.strake.scene.Inspection;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "List each part's defects and what will be done about them. Starts no Spark.",
    footer = {"", "Example:", "  strake check steel.obj --mask pumps.stl --units mm"})
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin SceneOptions sceneOptions = new SceneOptions();

  @Option(names = "--all", description = "List the sound parts too, however many there are.")
  boolean all;

  @Override
  public Integer call() {
    Inspection inspection = sceneOptions.reader().inspect(sceneOptions.locations());
    CheckReport.print(inspection, all, spec.commandLine().getOut());
    spec.commandLine().getOut().flush();
    for (String warning : inspection.scene().warnings()) {
      spec.commandLine().getErr().println("warning: " + warning);
    }
    return 0;
  }
}
