using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.Postgres
{
    /// <inheritdoc />
    partial class RelationsAcrossSources : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "IsStatedByCarrier",
                table: "Relations",
                type: "boolean",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "TargetSource",
                table: "Relations",
                type: "character varying(64)",
                maxLength: 64,
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "Occasion",
                table: "Events",
                type: "bigint",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "EventDecisions",
                columns: table => new
                {
                    FirstId = table.Column<long>(type: "bigint", nullable: false),
                    SecondId = table.Column<long>(type: "bigint", nullable: false),
                    RecordId = table.Column<long>(type: "bigint", nullable: false),
                    IsSame = table.Column<bool>(type: "boolean", nullable: false),
                    DecidedBy = table.Column<string>(type: "text", nullable: false),
                    DecidedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_EventDecisions", x => new { x.FirstId, x.SecondId });
                });

            migrationBuilder.CreateTable(
                name: "LeadingChoices",
                columns: table => new
                {
                    WorkId = table.Column<long>(type: "bigint", nullable: false),
                    Field = table.Column<int>(type: "integer", nullable: false),
                    Value = table.Column<string>(type: "text", nullable: false),
                    DecidedBy = table.Column<string>(type: "text", nullable: false),
                    DecidedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LeadingChoices", x => new { x.WorkId, x.Field });
                });

            migrationBuilder.CreateTable(
                name: "SharedCarriers",
                columns: table => new
                {
                    WorkId = table.Column<long>(type: "bigint", nullable: false),
                    ContentId = table.Column<long>(type: "bigint", nullable: false),
                    CarrierId = table.Column<long>(type: "bigint", nullable: false),
                    RecordId = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SharedCarriers", x => new { x.WorkId, x.ContentId, x.CarrierId });
                });

            migrationBuilder.CreateIndex(
                name: "IX_Relations_IsStatedByCarrier",
                table: "Relations",
                column: "IsStatedByCarrier",
                filter: "\"IsStatedByCarrier\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Relations_TargetSource",
                table: "Relations",
                column: "TargetSource",
                filter: "\"TargetSource\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Events_Occasion",
                table: "Events",
                column: "Occasion",
                filter: "\"Occasion\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_EventDecisions_RecordId",
                table: "EventDecisions",
                column: "RecordId");

            migrationBuilder.CreateIndex(
                name: "IX_EventDecisions_SecondId",
                table: "EventDecisions",
                column: "SecondId");

            migrationBuilder.CreateIndex(
                name: "IX_SharedCarriers_RecordId",
                table: "SharedCarriers",
                column: "RecordId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "EventDecisions");

            migrationBuilder.DropTable(
                name: "LeadingChoices");

            migrationBuilder.DropTable(
                name: "SharedCarriers");

            migrationBuilder.DropIndex(
                name: "IX_Relations_IsStatedByCarrier",
                table: "Relations");

            migrationBuilder.DropIndex(
                name: "IX_Relations_TargetSource",
                table: "Relations");

            migrationBuilder.DropIndex(
                name: "IX_Events_Occasion",
                table: "Events");

            migrationBuilder.DropColumn(
                name: "IsStatedByCarrier",
                table: "Relations");

            migrationBuilder.DropColumn(
                name: "TargetSource",
                table: "Relations");

            migrationBuilder.DropColumn(
                name: "Occasion",
                table: "Events");
        }
    }
}
