namespace Kleene.BrowserTests;

[TestClass]
public class PlaygroundTests : BrowserTest
{
    [TestMethod]
    public async Task Every_sample_runs_without_a_diagnostic()
    {
        var playground = await OpenPlayground();
        var samples = playground.Field("Example");
        await Expect(samples).ToBeVisibleAsync();

        foreach (string sample in await samples.Locator("option").AllInnerTextsAsync())
        {
            await samples.SelectOptionAsync(sample);
            await playground.Click("Load");
            await playground.Run();
            Assert.AreEqual(1, await playground.Output().CountAsync(), sample);
            Assert.IsEmpty(await playground.Locator(".pg-diagnostics").AllInnerTextsAsync(), sample);
        }
    }

    [TestMethod]
    public async Task The_editor_has_the_parsers_keywords_and_the_buttons_follow_the_command()
    {
        var playground = await OpenPlayground();
        await playground.Write("paths.dl", "/* a\nb */ p(X) :- e(X,Y), not q(Y). % c");
        var editor = playground.Field("paths.dl");
        await Expect(editor.Locator(".tok-keyword")).ToHaveTextAsync(["not"]);
        await Expect(editor.Locator(".tok-comment")).ToHaveTextAsync(["/* a", "b */", "% c"]);
        await Expect(playground.Button("Step through")).ToBeVisibleAsync();

        await playground.Field("Command").FillAsync("check notes.md");
        await Expect(playground.Button("Step through")).ToBeHiddenAsync();
        await Expect(playground.Button("Compare")).ToBeHiddenAsync();
    }

    [TestMethod]
    public async Task A_link_shares_the_contents_and_leaves_saved_work_alone()
    {
        var own = await OpenPlayground();
        await own.Write("graph.dl", "e(ü, 'μ').");
        await own.Click("Share");
        string link = await own.Field("Link").InputValueAsync();
        await own.Write("graph.dl", "e(my, work).");

        var shared = await OpenPlayground(link);
        await Expect(shared.Field("graph.dl")).ToHaveTextAsync("e(ü, 'μ').");
        await shared.Write("graph.dl", "e(x, y).");

        await Expect((await OpenPlayground()).Field("graph.dl")).ToHaveTextAsync("e(my, work).");
        await Expect(await OpenPlayground(link[..^20])).ToContainTextAsync("This link is damaged.");
        await Expect(await OpenPlayground("playground.html#v2=abc")).ToContainTextAsync("a later version");
    }

    [TestMethod]
    public async Task Links_and_saved_work_of_the_first_release_still_open()
    {
        var linked = await OpenPlayground(Released("link.txt").Trim());
        await Expect(linked.Field("graph.dl")).ToHaveTextAsync("e(ü, 'μ').");

        await linked.Page.EvaluateAsync(
            "text => Object.entries(JSON.parse(text)).forEach(entry => localStorage.setItem(...entry))",
            Released("storage.json"));
        await Expect((await OpenPlayground()).Field("graph.dl")).ToHaveTextAsync("e(my, work).");
        var exercise = (await Open("exercises/reset.html")).Locator(".pg-exercise");
        await Expect(exercise.Field("reset.ctl")).ToHaveTextAsync("EF ¬reset");
        await Expect(exercise.Locator(".pg-hints li")).ToHaveCountAsync(1);

        static string Released(string name) =>
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Released", name));
    }

    private async Task<ILocator> OpenPlayground(string path = "playground.html") =>
        (await Open(path)).Locator("div#playground");
}
