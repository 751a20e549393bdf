package kpc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kpc.testing.Cli.kpc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import kpc.testing.Cli;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import kpc.text.OutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsAndOutputsTest {
  private static final String TWO = "2\n2 1 12\n11 12\n13 14\n25\n1 1 0\n5\n6\n7\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void checkListsTheInstancesOfAFileOfSeveral() throws IOException {
    Path two = file("two.txt", TWO);
    assertThat(kpc("check", two).ok())
        .isEqualTo(
            """
            2 instances in the format orlib-mknap:
              instance  kind  size                     optimum
                     1  mkp   2 items, 1 knapsack row       12
                     2  mkp   1 item, 1 knapsack row         -
            """);
    assertThat(kpc("check", two, "--json").ok()).contains("\"instance\": \"2\"", "\"optimum\": 12");
    assertThat(kpc("check", two, "--instance", 1).ok()).contains("The file gives the optimum 12.");
    assertThat(kpc(two).err()).contains("holds 2 instances", "--instance");
  }

  @Test
  void aWholeFileIsConvertedIntoAFolder() throws IOException {
    Path two = file("two.txt", TWO);
    Path out = folder.resolve("new/out");
    Outcome run = kpc(two, "--instance", "all", "--emit", "plain", "-e", "offset 3", "-o", out);
    assertThat(run.ok()).isEmpty();
    assertThat(out.resolve("two-1.plain")).hasContent("2 25\n11 13\n12 14");
    assertThat(out.resolve("two-2.plain")).hasContent("1 7\n5 6");
    assertThat(run.err()).contains("two-2.plain: the layout has no constant", "wrote 2 files");
    assertThat(kpc(two, "--instance", "all").code()).isEqualTo(2);
    assertThat(kpc(two, "--instance", "all", "-o", two).err()).contains("is a file");
  }

  @Test
  void aGzippedOutputIsGzipAndReadsBack() throws IOException {
    Path packed = folder.resolve("m.mps.gz");
    kpc("examples/paper/mmkp.kp", "-o", packed).ok();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      assertThat(new String(in.readAllBytes(), UTF_8))
          .isEqualTo(kpc("examples/paper/mmkp.kp", "--emit", "mps").ok());
    }
    assertThat(kpc("check", packed).ok()).startsWith("mmkp");
    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 100));
    assertThat(kpc("check", packed).err()).contains("damaged gzip file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          maximize p: 0{999999999999} ==> more than 50 million numbers
          maximize p: 1e999999999 ==> has too many digits
          1000000000 5/1 2 ==> holds 4 numbers, in no layout
          maximize p: 1{49000000} ==> out of memory at
          """)
  void hugeInputIsRefusedUnderASmallHeapAndTheOutputStays(String text, String message)
      throws IOException {
    refusedUnderASmallHeap(file("m.kp", text.replace('/', '\n')), message);
  }

  @Test
  void soIsAHugeCountInANamedLayout() throws IOException {
    Outcome run = kpc(file("m.txt", "1000000000 5\n1 2"), "--from", "kp-plain");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("m.txt:1:1", "the limit is 50 million");
  }

  @Test
  void soIsABinaryFileLargerThanTheHeap() throws IOException {
    Path binary = folder.resolve("disk.img");
    try (RandomAccessFile sparse = new RandomAccessFile(binary.toFile(), "rw")) {
      sparse.setLength(1 << 30);
    }
    refusedUnderASmallHeap(binary, "is not a text file");
  }

  private void refusedUnderASmallHeap(Path input, String message) throws IOException {
    Path output = file("out.lp", "earlier");
    Outcome run =
        Processes.run(new ProcessBuilder(Cli.command(List.of("-Xmx256m"), input, "-o", output)));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains(message, "hint:").doesNotContain("Exception");
    assertThat(output).hasContent("earlier");
  }

  @Test
  void aFailureWhileWritingLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path output = file("out.lp", "earlier");
    OutputFile.Content<Void> failing =
        out -> {
          out.write(new byte[100]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(output, failing))
        .hasMessageContainingAll("No space left on device", "free some space");
    assertThat(output).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out.lp");
  }

  @Test
  void compilingTheLanguageLoadsNoOtherFormatsLibrary() {
    Outcome run =
        Processes.run(
            new ProcessBuilder(Cli.command(List.of("-verbose:class"), "examples/streams.kp")));
    assertThat(run.ok())
        .contains("kpc.table.InlineTable")
        .doesNotContain("com.fasterxml", "commons.csv", "fastexcel", "commons.compress");
  }
}
