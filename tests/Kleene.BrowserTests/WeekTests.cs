using System.IO.Compression;
using System.Text.Json.Nodes;
using Kleene.Tests.Support;

namespace Kleene.BrowserTests;

/// <summary>The week of the teacher's page, on <c>examples/week</c>, with the marks given by keyboard.</summary>
[TestClass]
public sealed class WeekTests : BrowserTest
{
    private static readonly string Example = Path.Combine(AppContext.BaseDirectory, "Week");

    private static string Folder => Path.Combine(Stage.Scratch, "week");

    [TestMethod]
    public async Task A_mixed_sheet_goes_from_paper_to_returned_pages_and_no_hand_mark_is_lost()
    {
        Directory.CreateDirectory(At("sheet"));
        foreach (string exercise in Directory.GetFiles(Path.Combine(Example, "sheet")))
        {
            File.Copy(exercise, At($"sheet/{Path.GetFileName(exercise)}"));
        }

        Terminal.Run(0, "exercises", "validate", At("sheet"));
        Terminal.Run(0, "export", "print", At("sheet"), "--out", At("paper"));
        string paper = await File.ReadAllTextAsync(At("paper/students/sheet.html"));
        Assert.Contains("An invariant", paper);
        Assert.DoesNotContain("the base case", paper);
        Terminal.Run(0, "export", "handout", At("sheet"), "--out", At("handout.zip"));
        Assert.DoesNotContain("the base case", string.Concat(Unzip("handout.zip").Values));

        await ZipFile.CreateFromDirectoryAsync(Path.Combine(Example, "class"), At("class.zip"));
        string[] arguments = [At("sheet"), At("class.zip"), "--out", At("reports")];
        Assert.AreEqual("? ? ? ?", Grade(arguments));

        arguments = [.. arguments, "--marks", At("marks.csv")];
        await Review(arguments, async page =>
        {
            await Expect(page.Locator("#count")).ToHaveTextAsync("6 answers are open");
            await Mark(page, "Let s loop", "2");
            await Mark(page, "EF is weaker", "0,5", "Just so, but look for a structure.");
            await Expect(page.GetByText("the base case")).ToBeVisibleAsync();
            await Expect(page.Locator("math").First).ToBeVisibleAsync();
            await Mark(page, "The answer of 2 students", "1", "Say what the induction is on.");
            await Expect(page.Locator("iframe")).ToHaveAttributeAsync("title", "invariant.pdf");
            await Mark(page, "invariant.pdf", "4");
            await Mark(page, "By induction.", "0.5", "Too short.");
            await Expect(page.GetByText("No answer is open")).ToBeVisibleAsync();
            await page.GetByRole(AriaRole.Link, new() { Name = "receipt" }).ClickAsync();
            await Expect(page.Locator("figure svg")).ToBeVisibleAsync();
            await page.Keyboard.PressAsync("k");
            await Expect(page.Locator("#score")).ToHaveValueAsync("0.5");
        });
        Assert.AreEqual("10 4.5 3 4.5", Grade(arguments));

        // Student 4 hands in another proof, a day late, and student 5 within an extension.
        await ZipFile.CreateFromDirectoryAsync(Path.Combine(Example, "late"), At("late.zip"));
        arguments =
        [
            .. arguments, At("late.zip"), "--moodle", Path.Combine(Example, "worksheet.csv"),
            "--due", "2026-03-02 12:00", "--penalty", "10%/day",
        ];
        Assert.AreEqual("10 4.5 3 ? 4", Grade(arguments));
        Assert.HasCount(4, Unzip("reports/moodle-feedback.zip"));
        await Review(arguments, async page =>
        {
            await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("changed after you marked it");
            await Mark(page, "The path of no steps", "3", "Why has that state AX p?");
            await Expect(page.GetByText("No answer is open")).ToBeVisibleAsync();
        });
        string marks = await File.ReadAllTextAsync(At("marks.csv"));
        Grade(arguments);

        const string Reading = "```solution reading=later\nG (paid -> X F printed)\n```\n";
        await File.AppendAllTextAsync(At("sheet/1-receipt.md"), Reading);
        Assert.Contains("Changed since the last run, for 2 students", Terminal.Run(0, ["grade", .. arguments]));

        Assert.AreEqual("10 5.5 4 6 4", Grade(arguments));
        Assert.AreEqual(marks, await File.ReadAllTextAsync(At("marks.csv")));
        Assert.Contains("late\",6.00,10.00", await File.ReadAllTextAsync(At("reports/moodle.csv")));
        var pages = Unzip("reports/moodle-feedback.zip")
            .ToDictionary(page => page.Key.Split('_')[1], page => page.Value);
        Assert.AreEqual("701 702 703 704 705", string.Join(' ', pages.Keys));
        foreach (var (id, page) in pages)
        {
            Assert.IsTrue(page.Split("student-00").Skip(1).All(rest => rest[0] == id[^1]), page);
            Assert.DoesNotContain("the base case", page);
        }

        Assert.Contains("Just so, but look for a structure.", pages["702"]);
        Assert.Contains("Say what the induction is on.", pages["703"]);
        Assert.Contains("Why has that state AX p?", pages["704"]);
    }

    private static string At(string name) => Path.Combine(Folder, name);

    /// <summary>Each student's total, or a question mark while it is open.</summary>
    private static string Grade(string[] arguments) => string.Join(
        ' ',
        JsonNode.Parse(Terminal.Run(0, ["grade", .. arguments, "--format", "json"]))["submissions"].AsArray()
            .Select(one => (bool)one["needsReview"] ? "?" : $"{one["score"]}"));

    private static Dictionary<string, string> Unzip(string name)
    {
        using var zip = ZipFile.OpenRead(At(name));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
    }

    private static async Task Mark(IPage page, string shown, string score, string comment = "")
    {
        await Expect(page.GetByText(shown).First).ToBeVisibleAsync();
        await Expect(page.Locator("#score")).ToBeFocusedAsync();
        await page.Keyboard.TypeAsync(score);
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.TypeAsync(comment);
        await page.Keyboard.PressAsync("Enter");
    }

    private async Task Review(string[] arguments, Func<IPage, Task> work)
    {
        await using var review = new RunningReview(["review", .. arguments]);
        var address = await review.Address();
        OwnServers.Add($"{address.GetLeftPart(UriPartial.Authority)}/");
        var page = await Open(address.AbsoluteUri);
        await work(page);
        await page.CloseAsync();
    }
}
