package dev.decorum.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListingTest {
  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.write("a.c", "void f() {\n  g();\n}\n");
  }

  private ListedFunction function(String nonblocking) {
    ListedFunction function = new ListedFunction("f", project.at("a.c", 1, 6));
    function.attribute("optnone", "no");
    function.attribute("nonblocking", nonblocking);
    function.origin("nonblocking", "inferred");
    return function;
  }

  private String render(Listing listing, Format format) throws IOException {
    StringWriter out = new StringWriter();
    listing.write(format, project.presentation(false), out);
    return out.toString();
  }

  @Test
  void identicalEntriesAreListedOnce() throws IOException {
    Listing listing = Listing.attributes(List.of(function("yes"), function("no"), function("yes")));

    assertThat(render(listing, Format.TEXT))
        .isEqualTo(
            """
            a.c:1:6: f  nonblocking=no (inferred)  optnone=no
            a.c:1:6: f  nonblocking=yes (inferred)  optnone=no
            """);
  }

  @Test
  void jsonHasTheDocumentedFields() throws IOException {
    ObjectMapper json = new ObjectMapper();

    assertThat(json.readTree(render(Listing.attributes(List.of(function("yes"))), Format.JSON)))
        .isEqualTo(
            json.readTree(
                """
                {"schema": 1, "functions": [{"name": "f", "file": "a.c", "line": 1, "column": 6,
                  "attributes": {"nonblocking": "yes", "optnone": "no"},
                  "origins": {"nonblocking": "inferred"}}]}
                """));
  }

  @Test
  void whyShowsNotesByOrderAndThenTheChain() throws IOException {
    ListedFunction function = function("no");
    function.why("nonblocking").chain(Project.chain(project.note("g.c", 7, "'g' throws")));
    function.why("nonblocking").note(2, project.note("a.c", 2, "'f' calls 'g'"));
    function.why("nonblocking").note(1, project.note("z.h", 1, "nothing is written"));
    Listing why = Listing.why(List.of(function));

    assertThat(render(why, Format.TEXT))
        .isEqualTo(
            """
            a.c:1:6: f
                1 | void f() {
                  |      ^

            nonblocking: no (inferred)
            z.h:1:3: note: nothing is written
            a.c:2:3: note: 'f' calls 'g'
                2 |   g();
                  |   ^
            g.c:7:3: note: 'g' throws

            optnone: no
            """);
    JsonNode notes = new ObjectMapper().readTree(render(why, Format.JSON)).at("/functions/0/why/0");
    assertThat(notes.findValuesAsText("file")).containsExactly("z.h", "a.c", "g.c");
  }
}
