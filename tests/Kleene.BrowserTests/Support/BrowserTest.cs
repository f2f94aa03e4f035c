using System.Collections.Concurrent;

namespace Kleene.BrowserTests.Support;

/// <summary>
/// Gives a test a browser profile of its own, and fails it on any console error or any request that leaves the site.
/// </summary>
public abstract class BrowserTest
{
    private readonly ConcurrentQueue<string> faults = [];
    private IBrowserContext profile;

    /// <summary>The address of everything that the test's pages have fetched.</summary>
    protected ConcurrentQueue<string> Requests { get; } = [];

    /// <summary>The addresses of further servers that the test has started.</summary>
    protected List<string> OwnServers { get; } = [];

    [TestInitialize]
    public async Task OpenProfile()
    {
        if (Stage.Obstacle is { } obstacle)
        {
            Assert.IsTrue(string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), obstacle);
            Assert.Inconclusive(obstacle);
        }

        profile = await Stage.Browser.NewContextAsync();
        profile.Request += (_, request) => Requests.Enqueue(request.Url);
        profile.WebError += (_, error) => faults.Enqueue(error.Error);
        profile.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                faults.Enqueue($"{message.Text} at {message.Location}");
            }
        };
    }

    [TestCleanup]
    public async Task CloseProfile()
    {
        await (profile?.CloseAsync() ?? Task.CompletedTask);
        var strays = Requests
            .Where(url => url.StartsWith("http", StringComparison.Ordinal))
            .Where(url => !OwnServers.Append(Stage.Address).Any(own => url.StartsWith(own, StringComparison.Ordinal)));
        Assert.AreEqual("", string.Join('\n', faults.Concat(strays).Take(10)));
    }

    /// <summary>Opens a page of the site, or a full address, in a new tab.</summary>
    protected async Task<IPage> Open(string path)
    {
        var page = await profile.NewPageAsync();
        await page.GotoAsync(new Uri(new Uri(Stage.Address), path).AbsoluteUri);
        return page;
    }
}
