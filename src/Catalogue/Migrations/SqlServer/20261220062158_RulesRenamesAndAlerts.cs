using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.SqlServer
{
    /// <inheritdoc />
    partial class RulesRenamesAndAlerts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "Rules",
                table: "Sources",
                type: "nvarchar(max)",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "LeftOut",
                table: "Runs",
                type: "int",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "Renamed",
                table: "Runs",
                type: "int",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string>(
                name: "RulesAfter",
                table: "Runs",
                type: "nvarchar(max)",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "RulesBefore",
                table: "Runs",
                type: "nvarchar(max)",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsLeftOut",
                table: "Records",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<long>(
                name: "TitleHash",
                table: "Records",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<byte[]>(
                name: "BeforeRules",
                table: "RecordContents",
                type: "varbinary(max)",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Alerts",
                columns: table => new
                {
                    SourceId = table.Column<int>(type: "int", nullable: false),
                    Trouble = table.Column<string>(type: "nvarchar(20)", maxLength: 20, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Channel = table.Column<string>(type: "nvarchar(20)", maxLength: 20, nullable: false, collation: "Latin1_General_100_BIN2"),
                    SentAt = table.Column<DateTime>(type: "datetime2", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Alerts", x => new { x.SourceId, x.Trouble, x.Channel });
                    table.ForeignKey(
                        name: "FK_Alerts_Sources_SourceId",
                        column: x => x.SourceId,
                        principalTable: "Sources",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateTable(
                name: "FormerNames",
                columns: table => new
                {
                    Sequence = table.Column<long>(type: "bigint", nullable: false),
                    RecordId = table.Column<long>(type: "bigint", nullable: false),
                    SourceId = table.Column<int>(type: "int", nullable: false),
                    Identifier = table.Column<string>(type: "nvarchar(800)", maxLength: 800, nullable: false, collation: "Latin1_General_100_BIN2")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FormerNames", x => x.Sequence);
                    table.ForeignKey(
                        name: "FK_FormerNames_Records_RecordId",
                        column: x => x.RecordId,
                        principalTable: "Records",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateIndex(
                name: "IX_Records_TitleHash",
                table: "Records",
                column: "TitleHash",
                filter: "\"TitleHash\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_FormerNames_RecordId",
                table: "FormerNames",
                column: "RecordId");

            migrationBuilder.CreateIndex(
                name: "IX_FormerNames_SourceId_Identifier",
                table: "FormerNames",
                columns: new[] { "SourceId", "Identifier" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Alerts");

            migrationBuilder.DropTable(
                name: "FormerNames");

            migrationBuilder.DropIndex(
                name: "IX_Records_TitleHash",
                table: "Records");

            migrationBuilder.DropColumn(
                name: "Rules",
                table: "Sources");

            migrationBuilder.DropColumn(
                name: "LeftOut",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "Renamed",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "RulesAfter",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "RulesBefore",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "IsLeftOut",
                table: "Records");

            migrationBuilder.DropColumn(
                name: "TitleHash",
                table: "Records");

            migrationBuilder.DropColumn(
                name: "BeforeRules",
                table: "RecordContents");
        }
    }
}
