using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>Writes a record as an export did, to see what has been edited in the file.</summary>
internal sealed class XmlExports(Intake intake, RunJournal run)
{
    /// <summary>The record as it would arrive from an unedited export, not yet read; null if the format fails on it.</summary>
    public Arrival? Unedited(byte[] exportedXml, Crosswalk format, string siteUrl, ExportMark? mark)
    {
        try
        {
            using var file = new MemoryStream();
            using (var list = new RecordListWriter(file, format, siteUrl, alwaysList: true))
            {
                var written = format.Write(exportedXml, siteUrl);
                list.Add(mark?.PutIn(written) ?? written);
                list.Finish();
            }

            file.Position = 0;
            var record = intake.Crosswalks.Split(file).FirstOrDefault();
            return record is null ? null : new Arrival("") { Original = record.Original ?? record.Xml, Prefix = record.Crosswalk.Prefix };
        }
        catch (FilmgateException)
        {
            return null;
        }
    }

    /// <summary>The exported record with what was edited in the file. Its entities keep their ids.</summary>
    /// <param name="edited">It has been read.</param>
    public RecordDocument Edited(RecordDocument exported, RecordDocument unedited, Arrival edited)
    {
        var document = edited.Documents![0].Copy();
        if (edited.Prefix is RecordUpsert.CataloguePrefix && document.Root.Id == exported.Root.Id)
        {
            // Reading may have parsed a value that was stored unparsed, which is no edit.
            return document.IsSameAs(unedited) ? exported.Copy() : document;
        }

        var edits = new FormatEdits(exported, unedited.Copy(), document);
        if (edits.Unplaced.Any())
        {
            run.Notes.Warn(
                $"{edited.Whereabouts}: {edited.Prefix} does not hold {Wording.Quote(exported.Root.DisplayTitle())} as it is stored, so "
                + $"the change of {string.Join(", ", edits.Unplaced)} was not made. Make it in the console, a sheet or catalogue XML.");
        }

        return edits.Document;
    }
}
