namespace Kleene.Tests.Courseware.Marking;

/// <summary>The exercise has 2 points for a formula, (a), and 2 for an explanation that a teacher marks, (b).</summary>
[TestClass]
public sealed class PartMarkTests : MarkedClass
{
    public PartMarkTests() =>
        Write("sheet/standby.md", Repository.Read("examples/week/sheet/2-standby.md"));

    [TestMethod]
    [DataRow("", null)]
    [DataRow("s-1,standby/a,1,", null)]
    [DataRow("s-1,standby/b,1.5,", 3.5)]
    [DataRow("s-1,standby/a,1,\ns-1,standby/B,1.5,", 2.5)]
    [DataRow("s-1,standby,0.5,\ns-1,standby/b,1.5,", 0.5)]
    public void Parts_add_up_unless_the_whole_has_a_mark(string rows, double? expected)
    {
        Write("class/s-1/standby.txt", "(a) AG AF idle\n(b) Some is not all.");

        GradeWith(Header + rows).Expect(0);

        Assert.AreEqual(expected, Total("s-1"));
    }

    [TestMethod]
    [DataRow("notes.ctl", 2.0)]
    [DataRow("standby.pdf", null)]
    [DataRow("standby-b.jpg", null)]
    [DataRow("standby.docx", null)]
    [DataRow("scan.pdf", null)]
    public void A_part_in_words_is_not_missing_while_a_file_may_hold_it(string file, double? expected)
    {
        Write("class/s-1/standby.txt", "(a) AG AF idle");
        Write($"class/s-1/{file}", "FALSE");

        GradeWith(Header + "s-1,reset,0,\ns-1,proof,0,").Expect(0);

        Assert.AreEqual(expected, Total("s-1"));
    }

    [TestMethod]
    public void A_part_in_words_is_not_missing_beside_a_text_of_another_name()
    {
        Write("class/s-1/standby.txt", "(a) AG AF idle");
        Write("class/s-1/why.txt", "Some is not all.");

        GradeWith(Header + "s-1,reset,0,\ns-1,proof,0,").Expect(0);

        Assert.IsNull(Total("s-1"));
    }

    [TestMethod]
    public void An_answer_is_not_lost_to_a_scan_a_later_correction_or_a_file_that_gathers_several()
    {
        Write("class/s-1/standby.txt", "(a) see my scan\n(b) Some is not all.");
        Write("class/s-1/standby.pdf", "%PDF-1.4");
        Write("class/s-2/standby.txt", "(a) AG AF idle\n(b) All is not some.");
        Write("late/s-2/standby.txt", "(b) Some is not all.");
        Write("class/s-3/standby.txt", "(a) AG AF idle\n(b) Some is not all.");
        Write("class/s-3/answers.txt", "Question 1\nAG EF reset");

        GradeWith(Header + "s-1,standby/b,2,\ns-2,standby/b,2,\ns-3,standby/b,2,\ns-3,proof,0,", "./late").Expect(0);

        Assert.IsNull(Total("s-1"));
        Assert.IsNull(Total("s-2"));
        Assert.IsNull(Total("s-3"));
    }

    [TestMethod]
    public void To_mark_one_part_does_not_settle_which_of_two_files_counts()
    {
        Write("class/s-1/standby.txt", "(a) AF idle\n(b) Some is not all.");
        Write("class/s-1/standby (1).txt", "(a) AG AF idle\n(b) Some is not all.");

        GradeWith(Header + "s-1,standby/b,2,").Expect(0);

        Assert.IsNull(Total("s-1"));
    }

    [TestMethod]
    public void A_formula_is_not_missing_beside_a_scan_of_the_exercise()
    {
        Write("class/s-1/standby.pdf", "%PDF-1.4");

        GradeWith(Header + "s-1,standby/b,2,").Expect(0);
        Assert.IsNull(Total("s-1"));

        GradeWith(Header + "s-1,standby/b,2,\ns-1,standby/a,1,").Expect(0);
        Assert.AreEqual(3, Total("s-1"));
    }
}
