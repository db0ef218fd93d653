using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Options;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files;

/// <summary>
/// How one shop's files are read: its columns, filters and calendar, as <c>ddk inspect --save</c> keeps them. It is immutable.
/// </summary>
public sealed class ReadingProfile
{
    internal ReadingProfile(IEnumerable<StatedOption> stated) =>
        Stated = [.. ReadingOptions.All.Join(stated, option => option, value => value.Option, (_, value) => value)];

    /// <summary>The JSON Schema (2020-12) of a profile.</summary>
    public static string Schema => ProfileJson.Schema;

    /// <summary>The values, in the order of <see cref="ReadingOptions.All"/>.</summary>
    internal IReadOnlyList<StatedOption> Stated { get; }

    internal IEnumerable<string> Files => Stated.Where(value => value.Option.NamesFile(value.Text)).Select(value => value.Text);

    /// <summary>The profile of some options, with that which they build on. It does not say whether to be strict.</summary>
    /// <exception cref="InputException">A setting has no such name.</exception>
    public static ReadingProfile Of(ProblemFileOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new ReadingProfile(options.Stated()).Over(options.Profile);
    }

    /// <summary>Reads all of a stream, which stays open.</summary>
    /// <param name="stream">The file.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">It is no profile, or one of a later format.</exception>
    public static ReadingProfile Read(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return new(ProfileJson.Read(new InputFile(name, stream, new() { Notice = (_, _) => { } })));
    }

    /// <summary>The text of its file, which is JSON.</summary>
    public string ToJson() => ProfileJson.Write(Stated);

    /// <summary>These values, with those of another profile that they do not replace.</summary>
    internal ReadingProfile Over(ReadingProfile? below) => below is null
        ? this
        : new([.. below.Stated.Where(earlier => !Stated.Any(later => later.Replaces(earlier))), .. Stated]);

    /// <summary>The same, with other names for its files.</summary>
    internal ReadingProfile WithFiles(Func<string, string> rename) =>
        new(Stated.Select(value => value.Option.NamesFile(value.Text) ? value with { Text = rename(value.Text) } : value));

    /// <summary>Adds the values to some options. A profile's settings for the other command are passed over.</summary>
    internal ReadOptions ApplyTo(ReadOptions options)
    {
        IEnumerable<StatedSetting> settings =
            from value in Stated
            where value.Option.Setting is not null && (value.Place is null || value.Option.IsFor(options.IsQuote))
            select new StatedSetting(value.Option.Setting!.Id, value.Text, value.Place);
        return Stated.Aggregate(options with { Overrides = [.. settings] }, (so, value) => value.Option.Apply(so, value));
    }
}
