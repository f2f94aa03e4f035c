using System.Text.RegularExpressions;

namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public partial class SmvFileTests
{
    private static readonly string Lift = Path.Combine(Repository.Root, "examples", "smv", "lift.smv");

    [TestMethod]
    public void Verify_checks_the_specifications_of_a_model()
    {
        using var workspace = new Workspace();

        var json = workspace.Run("verify", Lift, "--format", "json").Expect(1).Json;

        Assert.AreEqual(12, (int)json["states"]);
        Assert.AreEqual(
            "invariant true, ctl true, ctl false",
            string.Join(", ", json["results"].AsArray().Select(result => $"{result["kind"]} {result["holds"]}")));
    }

    [TestMethod]
    public void In_an_ltl_file_the_box_and_the_diamond_are_tenses()
    {
        using var workspace = new Workspace();

        var json = workspace.Run("verify", Lift, workspace.Write("fair.ltl", "□◇ door = open"), "--format", "json")
            .Expect(0).Json;

        Assert.AreEqual("ltl", (string)json["results"][0]["kind"]);
    }

    [TestMethod]
    public void The_state_limit_ends_with_status_3()
    {
        using var workspace = new Workspace();

        Assert.Contains("more than 5 reachable", workspace.Run("verify", Lift, "--max-states", "5").Expect(3).Error);
    }

    [TestMethod]
    public void A_model_with_a_slip_anywhere_is_read_or_refused_and_never_crashes()
    {
        var random = new Random(1);
        int refused = 0;
        foreach (string path in Repository.Files("examples/smv", "*.smv"))
        {
            string[] tokens = [.. Token().Matches(Repository.Read(path)).Select(match => match.Value)];
            for (int round = 0; round < 150; round++)
            {
                string[] changed = [.. tokens];
                changed[random.Next(tokens.Length)] = round % 3 == 0 ? "" : tokens[random.Next(tokens.Length)];
                try
                {
                    Sample.Read(new Limits { States = 1000 }, string.Join(' ', changed).TrimStart());
                }
                catch (Exception fault) when (fault is InputException or LimitReachedException)
                {
                    refused++;
                }
            }
        }

        Assert.IsInRange(300, 599, refused);
    }

    [GeneratedRegex(@"(?<!--.*)(?!--)(\w+|:=|\.\.|->|!=|\S)")]
    private static partial Regex Token();
}
