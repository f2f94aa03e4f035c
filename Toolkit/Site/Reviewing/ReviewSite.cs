using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Web;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Marking;
using Kleene.Site.Paper;
using Kleene.Site.Serving;

namespace Kleene.Site.Reviewing;

/// <summary>
/// Answers the requests of a review. Any web page, and any user of the machine, can send a request to its port. So each
/// address begins with a secret, and a mark is taken only if the browser says that it comes from the review's own page.
/// A student's file has another secret, which opens nothing else, since a PDF can learn its own address.
/// </summary>
internal sealed class ReviewSite
{
    private static readonly string[] Guards =
    [
        "Referrer-Policy: same-origin",
        "Cross-Origin-Resource-Policy: same-origin",
        "X-Frame-Options: SAMEORIGIN",
    ];

    private readonly Lock gate = new();
    private readonly Review review;
    private readonly Func<Attachment, byte[]?> fetch;
    private readonly ReviewPage pages;
    private readonly Dictionary<Attachment, string> addresses = [];
    private readonly Dictionary<string, Attachment> attachments = [];

    public ReviewSite(Review review, Func<Attachment, byte[]?> fetch, PaperProse prose)
    {
        this.review = review;
        this.fetch = fetch;
        pages = new ReviewPage(review.FileName, AddressOf, prose);
    }

    /// <summary>The first part of the path of every page.</summary>
    public string Secret { get; } = NewSecret();

    public Response Answer(Request request)
    {
        lock (gate)
        {
            var response = DeepStack.Run(() => Route(request));
            return response with { Headers = [.. response.Headers, .. Guards] };
        }
    }

    private static string NewSecret() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    private static bool IsFromOwnPage(Request request) =>
        request.Headers["Origin"].ToList() is [var origin]
        && request.Headers["Host"].ToList() is [var host]
        && origin == $"http://{host}"
        && request.Headers["Sec-Fetch-Site"].All(site => site == "same-origin");

    private static Response Show(string page, string status = "200 OK") =>
        Response.Of(".html", Encoding.UTF8.GetBytes(page)) with
        {
            Status = status,
            Headers =
            [
                "Content-Security-Policy: default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; "
                + "img-src 'self' data:; font-src data:; frame-src 'self'; form-action 'self'; base-uri 'none'",
            ],
        };

    /// <summary>The first group from a place on that is open, going round; or else the list.</summary>
    private static string NextOpen(List<Standing[]> all, int from) => Enumerable.Range(from, all.Count)
        .Select(place => place % all.Count)
        .Where(place => all[place].Any(one => one.IsOpen))
        .Select(place => $"{place + 1}")
        .FirstOrDefault("list");

    private Response Route(Request request)
    {
        string[] path = request.Path.Split('/');
        if (request.Method == "GET" && path is [_, var key, _] && attachments.TryGetValue(key, out var file))
        {
            return Send(file);
        }

        if (path is not [_, var secret, var name]
            || !CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(Secret))
            || (request.Method != "GET" && !(request.Method == "POST" && IsFromOwnPage(request))))
        {
            return Response.Plain("403 Forbidden");
        }

        int? place = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && number >= 1 && number <= review.Groups.Count
                ? number - 1
                : null;
        return (request.Method, name, place) switch
        {
            ("POST", _, { } at) => Save(at, request.Body),
            ("GET", _, { } at) => WithStandings(all => Show(pages.Group(all, at, null))),
            ("GET", "", _) => WithStandings(all => GoTo(NextOpen(all, 0))),
            ("GET", "list", _) => WithStandings(all => Show(pages.List(all))),
            ("GET", ReviewStyle.ScriptName, _) => Response.Of(name, Encoding.UTF8.GetBytes(ReviewStyle.Script)),
            _ => Response.Plain("404 Not Found"),
        };
    }

    private Response Save(int place, string body)
    {
        var form = HttpUtility.ParseQueryString(body);
        var (score, comment) = (form["score"] ?? "", form["comment"] ?? "");
        var tokens = (form.GetValues("who") ?? []).ToHashSet();
        if (review.Save(review.Groups[place], tokens, score, comment) is { } problem)
        {
            var refused = new Refusal(problem, score, comment, tokens);
            return WithStandings(all => Show(pages.Group(all, place, refused), "409 Conflict"), refused);
        }

        // Among the answers that are decided already, the teacher goes on to the next, whether it is open or not.
        return WithStandings(all => GoTo(
            form["was"] == "open" || all[place].Any(one => one.IsOpen) ? NextOpen(all, place)
            : place + 1 < all.Count ? $"{place + 2}"
            : "list"));
    }

    private Response WithStandings(Func<List<Standing[]>, Response> respond, Refusal? refused = null)
    {
        var diagnostics = new DiagnosticBag();
        return review.Look(diagnostics) is { } all
            ? respond(all)
            : Show(pages.Errors(string.Join('\n', diagnostics), refused), "409 Conflict");
    }

    private Response GoTo(string name) => Response.Plain("303 See Other") with { Location = $"/{Secret}/{name}" };

    /// <summary>Only a PDF or a picture is shown. Anything else might be a web page, and is downloaded.</summary>
    private Response Send(Attachment file) => fetch(file) switch
    {
        null => Response.Plain("404 Not Found") with
        {
            Body = Encoding.UTF8.GetBytes("This file has changed, cannot be read, or has more than 64 MB.\n"),
        },
        var bytes when Attachments.IsOne(file.Name) => Response.Of(file.Name, bytes),
        var bytes => Response.Of(".dat", bytes) with { Headers = ["Content-Disposition: attachment"] },
    };

    private string AddressOf(Attachment file)
    {
        if (!addresses.TryGetValue(file, out string? key))
        {
            addresses[file] = key = NewSecret();
            attachments[key] = file;
        }

        return $"/{key}/{Uri.EscapeDataString(file.Name)}";
    }
}
