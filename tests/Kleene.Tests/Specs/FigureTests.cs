using Kleene.Specs;

namespace Kleene.Tests.Specs;

[TestClass]
public class FigureTests
{
    private const string Folder = "Specs/figures";
    private const string Redraw = "KLEENE_REDRAW";

    public static IEnumerable<string> Names => FigureTable.All.Keys;

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void The_figure_shows_what_is_computed_now(string name)
    {
        string svg = FigureTable.All[name]();
        if (Environment.GetEnvironmentVariable(Redraw) == "1")
        {
            File.WriteAllText(Path.Combine(Repository.Root, Folder, name), svg);
        }

        Assert.IsTrue(
            svg == Repository.Read($"{Folder}/{name}"),
            $"{name} is out of date. Run '{Redraw}=1 dotnet test -c Release --filter FigureTests', and look at it.");
    }

    [TestMethod]
    public void Every_figure_is_drawn_by_the_book_and_shown_in_a_chapter()
    {
        string book = string.Concat(Book.Chapters().Select(chapter => chapter.Text));

        Assert.IsEmpty(Repository.Files(Folder, "*").Select(Path.GetFileName).Except(Names));
        Assert.IsEmpty(Names.Where(name => !book.Contains($"](figures/{name})")));
    }
}
