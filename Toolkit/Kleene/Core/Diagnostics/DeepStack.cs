using System.Collections.Concurrent;
using System.Globalization;

namespace Kleene.Core;

/// <summary>
/// Passes over syntax are plainly recursive, like the definitions they follow. Parsers bound the depth of the syntax,
/// and the entry points run here, on a stack that holds that depth on every platform.
/// </summary>
internal static class DeepStack
{
    private const int Bytes = 512 * 1024 * 1024;

    private static readonly BlockingCollection<Task> Waiting = [];
    private static int idleThreads;

    [ThreadStatic]
    private static bool isDeep;

    /// <summary>
    /// The highest <see cref="Limits.Nesting"/> that this stack is good for. A browser has only one small stack.
    /// </summary>
    public static int MostNesting => OperatingSystem.IsBrowser() ? 400 : 50_000;

    public static T Run<T>(Func<T> work) => isDeep ? work() : Start(work).Invoke();

    /// <summary>Begins work on another thread. Calling the result waits for it.</summary>
    public static Func<T> Start<T>(Func<T> work)
    {
        if (OperatingSystem.IsBrowser())
        {
            // There is no second thread, so the work is done when it is waited for.
            return work;
        }

        // Unlike the thread, a task takes along the context of its caller, and hands back an exception.
        var task = new Task<T>(() =>
        {
            // A program that uses the library may run in a culture that has, say, a minus sign of its own.
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            return work();
        });
        if (Interlocked.Decrement(ref idleThreads) < 0)
        {
            Interlocked.Increment(ref idleThreads);
            new Thread(Serve, Bytes) { IsBackground = true }.UnsafeStart();
        }

        Waiting.Add(task);
        return task.GetAwaiter().GetResult;
    }

    /// <summary>A thread is kept for later work, since a property makes thousands of small calls.</summary>
    private static void Serve()
    {
        isDeep = true;
        foreach (var task in Waiting.GetConsumingEnumerable())
        {
            task.RunSynchronously();
            Interlocked.Increment(ref idleThreads);
        }
    }
}
