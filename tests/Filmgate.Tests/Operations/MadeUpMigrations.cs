using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Initial = Filmgate.Catalogue.Migrations.Sqlite.Initial;

namespace Filmgate.Tests;

/// <summary>A catalogue with the tables of release 0.1.0, and then a migration that does all that could break an old backup.</summary>
internal sealed class MadeUpMigrations(DbContextOptions<MadeUpMigrations> options) : CatalogueContext(options)
{
    [DbContext(typeof(MadeUpMigrations))]
    [Migration("00000000000000_Initial")]
    internal sealed class Released : Initial;

    [DbContext(typeof(MadeUpMigrations))]
    [Migration("00000000000001_Later")]
    internal sealed class Later : Initial
    {
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.RenameColumn("DecidedBy", "MatchDecisions", "Decider");
            migrationBuilder.RenameTable("ApiKeys", newName: "Keys");
            migrationBuilder.DropTable("Formats");
            migrationBuilder.AddColumn<int>("Rules", "MatchProgress", defaultValue: 7);
            migrationBuilder.CreateTable(
                "PartnerTitles",
                table => new { Id = table.Column<int>(), Text = table.Column<string>() },
                constraints: table => table.PrimaryKey("PK_PartnerTitles", row => row.Id));
            migrationBuilder.Sql("INSERT INTO PartnerTitles SELECT SourceId, Title FROM Partners");
            migrationBuilder.DropColumn("Title", "Partners");
        }

        protected override void BuildTargetModel(ModelBuilder modelBuilder)
        {
            base.BuildTargetModel(modelBuilder);
            modelBuilder.Entity("Filmgate.Catalogue.MatchDecision").Property<string>("DecidedBy").HasColumnName("Decider");
            modelBuilder.Entity("Filmgate.Catalogue.ApiKeyRow").ToTable("Keys");
            modelBuilder.Model.RemoveEntityType("Filmgate.Catalogue.FormatRow");
            modelBuilder.Entity("Filmgate.Catalogue.MatchProgress").Property<int>("Rules");
            modelBuilder.Entity("Filmgate.Catalogue.PartnerRow").Metadata.RemoveProperty("Title");
            modelBuilder.Entity("PartnerTitle", title =>
            {
                title.Property<int>("Id");
                title.Property<string>("Text");
                title.HasKey("Id");
                title.ToTable("PartnerTitles");
            });
        }
    }
}
