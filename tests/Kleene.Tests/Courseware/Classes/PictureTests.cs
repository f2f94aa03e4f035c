namespace Kleene.Tests.Courseware.Classes;

[TestClass]
public class PictureTests
{
    [TestMethod]
    public void Students_receive_the_pictures_that_they_see_and_no_others()
    {
        using var workspace = new Workspace();
        foreach (string name in (string[])["week/figures/shown", "week/a/hinted", "week/a/hidden", "outside"])
        {
            workspace.Write($"{name}.svg", name);
        }

        workspace.Write("week/a/reset.md", """
            ---
            id: reset
            language: ctl
            graded: true
            ---
            # Reset
            Say that `reset` stays possible. ![a](../figures/shown.svg) ![b](../../outside.svg)
            <!-- ![c](hidden.svg) -->

            ```hint
            ![d](hinted.svg)
            ```

            ```solution
            AG EF reset
            ```
            """);
        string Place(string name) => workspace.PathOf(name);

        var export = workspace.Run("export", "handout", Place("week"), "--out", Place("handout")).Expect(0);
        workspace.Run("exercises", "start", Place("week"), "--workspace", Place("direct")).Expect(0);
        workspace.Run("exercises", "start", Place("handout"), "--workspace", Place("received")).Expect(0);

        Assert.Contains("outside.svg', which was not copied", export.Error);
        foreach (string folder in (string[])["handout", "direct", "received"])
        {
            var copies = Directory.GetFiles(Place($"{folder}/statements/pictures")).Order().Select(File.ReadAllText);
            Assert.AreEqual("week/figures/shown week/a/hinted", string.Join(' ', copies));
            Assert.Contains("![a](pictures/reset-1.svg)", File.ReadAllText(Place($"{folder}/statements/reset.md")));
        }
    }
}
