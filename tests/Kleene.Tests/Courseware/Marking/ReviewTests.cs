using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Kleene.Tests.Courseware.Marking;

/// <summary>
/// The groups are: 1 the proof of s-1 and s-2, 2 the PDF of s-3, 3 the wrong formulas of s-1 and s-2.
/// </summary>
[TestClass]
public sealed partial class ReviewTests : MarkedClass
{
    private RunningReview review;
    private HttpClient client;

    public ReviewTests()
    {
        Write("class/s-1/proof.txt", "<script>Obvious.</script>");
        Write("class/s-1/reset.ctl", "EF reset");
        Write("class/s-2/proof.txt", "<script>Obvious.</script>");
        Write("class/s-2/reset.ctl", "!AG !reset");
        Workspace.Write("class/s-3.zip", Classes.SampleClass.Zip(
            ("proof.pdf", "%PDF-1.4 third"), ("reset.ctl", Right), ("notes.html", "<script></script>")));
    }

    [TestCleanup]
    public async Task Stop()
    {
        client?.Dispose();
        await (review?.DisposeAsync() ?? default);
    }

    [TestMethod]
    public async Task A_whole_group_is_marked_at_once_and_the_grades_follow()
    {
        await Start();
        string page = await client.GetStringAsync("");
        Assert.Contains("<strong>paths of length zero</strong>", page);
        Assert.Contains("&lt;script&gt;Obvious.", page);

        Assert.Contains("proof.pdf", await Save("1", page, "0,5", "=Not; -a proof"));
        page = await client.GetStringAsync("3");
        Assert.Contains("<svg", page);
        await Save("3", page, "1.5", "");

        Assert.Contains("s-2,proof,0.5,\"'=Not;' -a proof\",k1-", Read("marks.csv"));
        Grade("./class", "--marks", "./marks.csv").Expect(0);
        Assert.AreEqual((2, 2, null), (Total("s-1"), Total("s-2"), Total("s-3")));
        Assert.Contains("</strong> =Not; -a proof", Read("out/students/s-1.html"));
    }

    [TestMethod]
    public async Task What_a_spreadsheet_saved_meanwhile_is_kept()
    {
        await Start("--encoding", "./marks.csv=windows-1252");
        string page = await client.GetStringAsync("1");
        const string Own = "tutor;score;student;exercise\r\nZoë;2,5;s-3;proof\r\n\"a;b\";;s-2;proof";
        Workspace.Write("marks.csv", Encoding.Latin1.GetBytes(Own));

        await Save("1", page, "1.5", "Für dich");

        Assert.AreEqual(
            "tutor;score;student;exercise;comment;fingerprint\r\nZoë;2,5;s-3;proof\r\n"
            + "\"a;b\";1,5;s-2;proof;\"Für dich\";\r\n;1,5;s-1;proof;\"Für dich\";\r\n",
            Fingerprint().Replace(Read("marks.csv"), ""));
        Assert.Contains("Für dich", await client.GetStringAsync("1"));
    }

    [TestMethod]
    [DataRow("s-2,proof,3,", "1", "has changed for this answer")]
    [DataRow("s-9,proof,3,", "1", "K1882")]
    [DataRow("", "5", "no score from 0 to 4")]
    public async Task A_mark_that_cannot_be_saved_changes_nothing_and_is_shown_again(
        string row, string score, string why)
    {
        await Start();
        string page = await client.GetStringAsync("1");
        Write("marks.csv", Header + row);

        string answer = await Save("1", page, score, "Typed with care", HttpStatusCode.Conflict);

        Assert.Contains(why, answer);
        Assert.Contains("Typed with care", answer);
        Assert.AreEqual(Header + row, Read("marks.csv"));
    }

    [TestMethod]
    public async Task A_groups_mark_spares_a_member_who_has_another()
    {
        Write("marks.csv", Header + "s-1,proof,3,\n");
        await Start();

        await Save("1", await client.GetStringAsync("1"), "1", "");

        Grade("./class", "--marks", "./marks.csv").Expect(0);
        Assert.AreEqual((4, 2), (Total("s-1"), Total("s-2")));
    }

    [TestMethod]
    public async Task A_mark_that_a_spreadsheet_wrote_over_is_offered_again()
    {
        await Start();
        await Save("3", await client.GetStringAsync("3"), "1.5", "Nearly");
        Write("marks.csv", Header);

        string page = await client.GetStringAsync("3");

        Assert.Contains("no longer in marks.csv", page);
        Assert.Contains("value=\"Nearly\"", page);
    }

    [TestMethod]
    public async Task A_students_file_is_shown_only_if_it_is_a_pdf_or_a_picture()
    {
        await Start();
        string page = await client.GetStringAsync("2");
        string[] links = [.. FileLink().Matches(page).Select(link => link.Groups[1].Value)];

        using var pdf = await client.GetAsync(links[0]);
        using var other = await client.GetAsync(links[1]);

        Assert.AreEqual("%PDF-1.4 third", await pdf.Content.ReadAsStringAsync());
        Assert.AreEqual("application/pdf", pdf.Content.Headers.ContentType.MediaType);
        Assert.AreEqual("application/octet-stream", other.Content.Headers.ContentType.MediaType);
        Assert.DoesNotContain("Obvious", await client.GetStringAsync(links[0].Replace("proof.pdf", "1")));
    }

    [TestMethod]
    public async Task Only_the_reviews_own_page_is_answered()
    {
        await Start();
        string page = await client.GetStringAsync("1");
        var headers = client.DefaultRequestHeaders;
        string own = headers.GetValues("Origin").Single();
        Assert.AreEqual("127.0.0.1", client.BaseAddress.Host);

        await Refused("/1");
        await Refused($"/{new string('0', 32)}/1");
        Assert.AreEqual(HttpStatusCode.Forbidden, (await client.GetAsync("/")).StatusCode);
        foreach (string origin in (string[])["http://elsewhere.invalid", "null", own + "0", null])
        {
            headers.Remove("Origin");
            headers.TryAddWithoutValidation("Origin", origin is null ? [] : [origin]);
            await Refused("1");
        }

        headers.Remove("Origin");
        headers.Add("Origin", "http://elsewhere.invalid");
        headers.Host = "elsewhere.invalid";
        await Refused("1");
        Assert.IsFalse(File.Exists(Workspace.PathOf("marks.csv")));

        Task Refused(string address) => Save(address, page, "4", "", HttpStatusCode.Forbidden);
    }

    [GeneratedRegex("name=\"who\" value=\"([0-9a-f]+)\" checked")]
    private static partial Regex Ticked();

    [GeneratedRegex("href=\"(/[0-9a-f]{32}/[^\"]+)\"")]
    private static partial Regex FileLink();

    [GeneratedRegex("k1-[0-9a-f]+-of-4")]
    private static partial Regex Fingerprint();

    private async Task Start(params string[] flags)
    {
        review = new RunningReview(Arguments("review", ["./class", "--marks", "./marks.csv", .. flags]));
        client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await review.Address() };
        client.DefaultRequestHeaders.Add("Origin", client.BaseAddress.GetLeftPart(UriPartial.Authority));
    }

    /// <summary>Sends the form of a page, and gives the page that follows.</summary>
    private async Task<string> Save(
        string address, string page, string score, string comment, HttpStatusCode expected = HttpStatusCode.OK)
    {
        using var form = new FormUrlEncodedContent([
            new("score", score),
            new("comment", comment),
            .. Ticked().Matches(page).Select(box => KeyValuePair.Create("who", box.Groups[1].Value)),
        ]);
        using var response = await client.PostAsync(address, form);
        string answer = await response.Content.ReadAsStringAsync();
        Assert.AreEqual(expected, response.StatusCode, answer);
        return answer;
    }
}
