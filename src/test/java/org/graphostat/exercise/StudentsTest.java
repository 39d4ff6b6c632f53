package org.graphostat.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphostat.testing.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Students' names in the tables that forms export. In the tables ~ ends a line. */
class StudentsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            Timestamp,Your name,Variant,thrust~2026/05/03 10:00,Jo,1,108~2026/05/03 10:05,Al,1,108                ¦ Jo~Al
            Timestamp,Email Address,Variant,thrust~5/3/2026 10:00:01,jo@example.org,1,108                         ¦ jo@example.org
            Timestamp,Variant,thrust~5/3/2026 10:00:01,1,108                                                      ¦ line 2
            Horodateur,Prénom,Nom,Variante,thrust~03/05/2026 10:00,Jo,Roy,1,108                                   ¦ Jo Roy
            Zeitstempel;Vorname;Nachname;Variante;thrust~03.05.2026 10:00;Jo;Maier;1;108,2                        ¦ Jo Maier
            First name,Last name,variant,thrust~Jo,Smith,1,108~Jo,Brown,1,108                                     ¦ Jo Smith~Jo Brown
            Name,Vorname,variant,thrust~Maier,Jo,1,108~Maier,Al,1,108                                             ¦ Maier Jo~Maier Al
            variant,thrust,What is your name?~1,108,Jo                                                            ¦ Jo
            Timestamp,Name,Name [Score],Which variant do you have?,Thrust (kN/m),Thrust (kN/m) [Score]~1/2/26,Jo,0,1,108,1 ¦ Jo
            ID,Start time,Completion time,Email,Name,Your name,Variant,thrust,Points - thrust~1,5/3/26 9:00,5/3/26 9:10,anonymous,,Jo,1,108,~2,5/3/26 9:00,5/3/26 9:10,al@example.org,Al Roy,Al,1,108, ¦ Jo~Al Roy
            Surname,First name,ID number,Email address,State,Started on,Q01_variant,Q02_thrust~Li,Jo,71,a@example.org,Finished,3 May 2026,1,108~Li,Jo,72,b@example.org,Finished,3 May 2026,1,108 ¦ Li Jo (71)~Li Jo (72)
            Course name,Full name,variant,thrust~Statics,Jo Li,1,108                                              ¦ Jo Li
            student,variant,thrust~Jo,1,108~Al,1,108~Jo,1,108                                                     ¦ Jo (line 2)~Al~Jo (line 4)
            id,student,variant,result,answer~1,Jo,1,thrust,108~2,Jo,1,thrust,108                                  ¦ Jo~Jo
            seat,variant,thrust~17,1,108                                                                          ¦ 17
            """)
    void areToldApart(String answers, String students) throws IOException {
        Cli run = Cli.run(
                        "grade",
                        Files.writeString(
                                folder.resolve("key.csv"), "variant,thrust [kN/m],thrust tolerance\n1,108,5\n"),
                        Files.writeString(folder.resolve("answers.csv"), answers.replace('~', '\n')))
                .expecting(0);
        assertThat(Cli.rows(run.out()).stream().map(row -> row.get("student"))).containsExactly(students.split("~"));
    }
}
