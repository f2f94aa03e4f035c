using Kleene.Core;

namespace Kleene.Commands.New;

/// <summary>The files of a new course. As they stand, they check, validate and build.</summary>
internal static class CourseTemplate
{
    private const string FrontPage = """
        # A course in logic

        This is the front page, and its heading is the title of the site. Chapters are in `chapters`, in the order of
        their names, and exercises are in `exercises`.

        ```sh
        kleene check chapters                 # test every claim
        kleene exercises validate exercises   # test every solution and wrong answer
        kleene site serve .                   # preview, built again on each save
        kleene site build . --out public      # a folder for any web server
        ```

        `.github/workflows/course.yml` checks and builds the course on each push. Its first lines say what it needs.
        """;

    private const string Chapter = """
        # Always

        `AG p` says that `p` holds in every state that can be reached. In this structure it holds at `b` and `c`.

        ```facts name=example
        e(a,b). e(b,c). e(c,b).
        p(b). p(c).
        ```

        ```ctl name=always
        AG p
        ```

        ## A law

        A `claim` states a theorem, and a `check` tests it. A `near-miss` must be refuted, which shows that the check
        can fail. Change an `&` in the check to `|`, and run `kleene check chapters` to see a counterexample.

        ```claim
        id: always-and
        statement: AG (p & q) is the same as AG p & AG q.
        ```

        ```check equivalent
        ctl: AG (p & q)
        ctl: AG p & AG q
        ```

        ```near-miss equivalent
        note: With "or", each state may choose a different side.
        ctl: AG (p | q)
        ctl: AG p | AG q
        ```

        Now try [the exercise](../exercises/reset.md).
        """;

    private const string Exercise = """
        ---
        id: reset
        language: ctl
        points: 2
        # true keeps the solution out of the site and the handout. Keep the repository private then.
        graded: false
        ---
        # Always resettable

        Say that from every reachable state a state with `reset` can be reached.

        ```solution
        AG EF reset
        ```

        ```wrong feedback="This looks only at the first state."
        EF reset
        ```

        ```hint
        You need two operators.
        ```
        """;

    private const string Workflow = """
        # Checks the claims and the exercises, and builds the site, which each run keeps as the artifact "site".
        # It builds Kleene from source. In the repository's settings, set the Actions variable KLEENE_GIT_URL to the
        # address that you cloned Kleene from, and optionally KLEENE_REF to a tag or a branch.
        name: Course

        on: [push, pull_request, workflow_dispatch]

        permissions:
          contents: read

        jobs:
          check:
            runs-on: ubuntu-latest
            timeout-minutes: 30
            steps:
              - uses: actions/checkout@v6
              - uses: actions/setup-dotnet@v5
                with:
                  dotnet-version: 10.0.x
              - uses: actions/setup-node@v5
                with:
                  node-version: 22
              - name: Install Kleene
                working-directory: ${{ runner.temp }}
                env:
                  URL: ${{ vars.KLEENE_GIT_URL }}
                  REF: ${{ vars.KLEENE_REF }}
                run: |
                  git clone --depth 1 ${REF:+--branch "$REF"} "${URL:?Set the Actions variable KLEENE_GIT_URL.}" kleene
                  dotnet pack kleene/Toolkit/Cli -o packages
                  dotnet tool install Kleene.Cli --source packages --tool-path tools
                  echo "$PWD/tools" >> "$GITHUB_PATH"
              - run: kleene check chapters
              - run: kleene exercises validate exercises
              - run: kleene site build . --out public
              - uses: actions/upload-artifact@v7
                with:
                  name: site
                  path: public
        """;

    private const string Ignored = """
        /public/

        # Students' work and grades do not belong in a repository.
        /submissions/
        /reports/
        *.zip
        """;

    public static IEnumerable<OutputFile> Files =>
    [
        OutputFile.OfText("README.md", FrontPage),
        OutputFile.OfText("chapters/1-always.md", Chapter),
        OutputFile.OfText("exercises/reset.md", Exercise),
        OutputFile.OfText(".github/workflows/course.yml", Workflow),
        OutputFile.OfText(".gitignore", Ignored),
    ];
}
