package dev.strake.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.geom.Unit;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import dev.strake.io.MemoryFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointFileTest {
  private static double[] read(Location file) {
    try (PointFile points = PointFile.open(file)) {
      return points.next(100);
    }
  }

  private static double[] read(String text) {
    return read(MemoryFile.of("p.csv", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-2,3\n4,1250.25,6",
        "x,y,z\r\n1.5,-2,3\r\n\r\n,,\r\n4,1250.25,6,\r\n",
        "Survey of block 12, 2024\n\nX (mm), Y (mm), Z (mm)\n1.5, -2, 3\n4, 1250.25, 6\n",
        "Survey 2024\n1.5 -2 3\n4 1250.25 6\n",
        "id,z,note,y,x\n7,3,\"a, \"\"b\"\"\nc\",-2,1.5\n#8,6,,1250.25,4\n",
        "x;y;z\n1,5;-2;3\n4;1.250,25;6\n",
        "sep=;\n1,5;\u22122;3\n4;1 250,25;6\n",
        "1,5 -2 3\n4 1250,25 6\n",
        "1,5\t-2\t3\n4\t1250,25\t6\n",
        "\"1,5\",\"-2\",\"3\"\n\"4\",\"1250,25\",\"6\"\n",
        "1.5,-2,3\n4,\"1,250.25\",6\n",
        "# x [m] y [m] z [m] d\n  1.5e0   -2 \t3 0 # first\n# a remark\n4 1250.25 +6 0\n",
        "P1,1.5,-2,3\nP2,4,1250.25,6\n",
        "# columns: x y z\n1.5 -2 3\n4 1250.25 6\n",
        "2\n1.5 -2 3\n4 1250.25 6\n",
        "y in m;x in m;z in m\n-2;1.5;3\n1250.25;4;6\n",
        "x: y: z:\n1.5 -2 3\n4 1250.25 6\n",
        "[x] [y] [z]\n1.5 -2 3\n4 1250.25 6\n",
        "East,North,Up\n1.5,-2,3\n4,1250.25,6\n",
        "| x | y | z |\n|---|---|---|\n| 1.5 | -2 | 3 |\n| 4 | 1250.25 | 6 |\n",
        "d,Points:0,Points:1,Points:2\n0,1.5,-2,3\nd,Points:0,Points:1,Points:2\n0,4,1250.25,6\n",
        "pos_x,pos_y,pos_z,nx,ny,nz\nm,m,m\n1.5,-2,3,0,0,1\n4,1250.25,6,0,0,1\n",
      })
  void tablesAsPeopleSaveThemGiveTheSamePoints(String text) {
    assertThat(read(text)).containsExactly(1.5, -2, 3, 4, 1250.25, 6);
    assertThat(read(MemoryFile.of("p.csv", text.getBytes(UTF_16)))).isEqualTo(read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,3,4                  | line 1: there are 4 columns",
        "1,5,2,5,3,5              | decimal commas",
        "x,y,z/1,5,2,5,3,5        | line 2: the row has 6 cells",
        "1,234 5,678 9,012        | unclear whether the mark",
        "1,5;2;3/1.234;2;3        | line 2: in \"1.234\"",
        "1,2,3/4,5                | line 2: z is missing",
        "1,2,x/4,5,6/7,8,9        | line 1: z is \"x\"",
        "1,2/4,5,6/7,8,9          | line 1: z is missing",
        "x,y,z/1,nan,3            | line 2: y is \"nan\"",
        "x,y,z/####,2,3           | line 2: x is \"####\"",
        "id x y z d/1 2 3 4       | line 2: the row has 4 cells",
        "id,x,y/1,2,3             | only two axes",
        "x,y,z,x/1,2,3,4          | two columns are called x",
        "x,y,z/\"1,2,3            | never closed",
        "z y x/1,2,3              | another order",
        "Northing,Easting,H/1,2,3 | another order",
        "1.5,,/4,5,6              | line 1: y is missing",
        "n,x,y,z/Total,1,2,3      | line 2: the row holds totals",
        "[z] [y] [x]/1 2 3        | another order",
        "x y (z/1 2               | no row has three numbers",
        "hello                    | no row has three numbers",
        "/                        | no points",
      })
  void doubtIsNamed(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("p.csv")
        .hasMessageContaining(message);
  }

  @Test
  void otherNumbersSettleWhatAMarkMeans() {
    assertThat(read("1,234 0,125 3")).containsExactly(1.234, 0.125, 3);
    assertThat(read("1,234;2;3")).containsExactly(1.234, 2, 3);
    assertThat(read("1.234;2.000,5;3")).containsExactly(1234, 2000.5, 3);
  }

  @Test
  void batchesFollowTheFilePastItsFirstRows() {
    String text = "x,y,z\n" + Cuboid.each(2500, i -> i + ",0,0\n");
    try (PointFile points = PointFile.open(MemoryFile.of("p.csv", text))) {
      assertThat(points.next(2000)).hasSize(6000).endsWith(1999, 0, 0);
      assertThat(points.next(2000)).hasSize(1500).startsWith(2000, 0, 0);
      assertThat(points.next(2000)).isEmpty();
    }
  }

  @Test
  void aUnitInTheHeaderMustBeTheScenes() {
    try (PointFile points = PointFile.open(MemoryFile.of("p.csv", "x_mm,y_mm,z_mm\n1,2,3"))) {
      points.requireUnit(Unit.MILLIMETRE);
      assertThatThrownBy(() -> points.requireUnit(Unit.METRE)).hasMessageContaining("in mm");
    }
  }
}
