using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.Sqlite
{
    /// <inheritdoc />
    partial class Layers : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "Conflicts",
                table: "Runs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string>(
                name: "Description",
                table: "Runs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "RemovedPartner",
                table: "Runs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "UndoOf",
                table: "Runs",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "UndoneBy",
                table: "Runs",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "UndoneFrom",
                table: "Runs",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Conflicts",
                table: "Records",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "IsCorrected",
                table: "Records",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "IsDeletedByStaff",
                table: "Records",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "IsMadeHere",
                table: "Records",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "Decisions",
                table: "RecordContents",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<byte[]>(
                name: "Received",
                table: "RecordContents",
                type: "BLOB",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "PreviousState",
                table: "Changes",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "RunId",
                table: "Changes",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "NameDecisions",
                columns: table => new
                {
                    SourceId = table.Column<int>(type: "INTEGER", nullable: false),
                    Name = table.Column<long>(type: "INTEGER", nullable: false),
                    EntityId = table.Column<long>(type: "INTEGER", nullable: false),
                    KeepsHeading = table.Column<bool>(type: "INTEGER", nullable: false),
                    KeepsType = table.Column<bool>(type: "INTEGER", nullable: false),
                    IsPrivate = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_NameDecisions", x => new { x.SourceId, x.Name });
                    table.ForeignKey(
                        name: "FK_NameDecisions_Sources_SourceId",
                        column: x => x.SourceId,
                        principalTable: "Sources",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateIndex(
                name: "IX_Records_Conflicts",
                table: "Records",
                column: "Conflicts",
                filter: "\"Conflicts\" > 0");

            migrationBuilder.CreateIndex(
                name: "IX_Changes_RunId_Sequence",
                table: "Changes",
                columns: new[] { "RunId", "Sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_NameDecisions_EntityId",
                table: "NameDecisions",
                column: "EntityId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "NameDecisions");

            migrationBuilder.DropIndex(
                name: "IX_Records_Conflicts",
                table: "Records");

            migrationBuilder.DropIndex(
                name: "IX_Changes_RunId_Sequence",
                table: "Changes");

            migrationBuilder.DropColumn(
                name: "Conflicts",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "Description",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "RemovedPartner",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "UndoOf",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "UndoneBy",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "UndoneFrom",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "Conflicts",
                table: "Records");

            migrationBuilder.DropColumn(
                name: "IsCorrected",
                table: "Records");

            migrationBuilder.DropColumn(
                name: "IsDeletedByStaff",
                table: "Records");

            migrationBuilder.DropColumn(
                name: "IsMadeHere",
                table: "Records");

            migrationBuilder.DropColumn(
                name: "Decisions",
                table: "RecordContents");

            migrationBuilder.DropColumn(
                name: "Received",
                table: "RecordContents");

            migrationBuilder.DropColumn(
                name: "PreviousState",
                table: "Changes");

            migrationBuilder.DropColumn(
                name: "RunId",
                table: "Changes");
        }
    }
}
